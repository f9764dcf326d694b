/** The leading digit keeps words, such as `newProject` in a path, from being ids. */
export const ID_PATTERN = /^[0-9][a-z0-9]{0,31}$/;

export function isId(value: unknown): value is string {
  return typeof value === 'string' && ID_PATTERN.test(value);
}

/** Returns an id of 78 random bits. */
export function newId(): string {
  return idFromBytes(crypto.getRandomValues(new Uint8Array(16)));
}

/** Spells the first 16 bytes as an id: three bits of the first, and five of each other. */
export function idFromBytes(bytes: Uint8Array): string {
  return Array.from(bytes.subarray(0, 16), (byte, index) =>
    (byte % (index === 0 ? 8 : 32)).toString(32),
  ).join('');
}

/** Gives the same id for the same two ids on every machine, by a 128-bit FNV-1a hash. */
export function derivedId(seed: string, id: string): string {
  // The hash is held in 16-bit words, the lowest first. A BigInt would take three times as long.
  const hash = Uint16Array.of(0xc58d, 0x6295, 0x2175, 0x62b8, 0x0142, 0x07bb, 0x272e, 0x6c62);
  // The text is hashed twice over, so that its last characters reach every byte.
  for (const character of `${id} ${seed} ${id} ${seed}`) {
    hash[0] = (hash[0] ?? 0) ^ character.charCodeAt(0);
    // This multiplies by 2 ** 88 + 0x13b, whose first term adds the lowest words to the highest.
    const [first, second, third] = [hash[0], hash[1] ?? 0, hash[2] ?? 0];
    for (let word = 0, carry = 0; word < 8; word++) {
      const shifted = word === 5 ? first : word === 6 ? second : word === 7 ? third : 0;
      carry += (hash[word] ?? 0) * 0x13b + shifted * 256;
      hash[word] = carry;
      carry >>>= 16;
    }
  }
  return idFromBytes(new Uint8Array(16).map((_, at) => (hash[at >> 1] ?? 0) >> (8 * (at % 2))));
}

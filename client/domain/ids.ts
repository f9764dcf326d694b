/** The leading digit keeps words, such as `newProject` in a path, from being ids. */
export const ID_PATTERN = /^[0-9][a-z0-9]{0,31}$/;

const FNV_OFFSET_BASIS = 0x6c62272e07bb014262b821756295c58dn;
const FNV_PRIME = 0x1000000000000000000013bn;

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

/**
 * Gives the same id for the same two ids on every machine, by a 128-bit FNV-1a hash. Stored rows and
 * tabs of earlier releases hold such ids, so the result must never change.
 */
export function derivedId(seed: string, id: string): string {
  let hash = FNV_OFFSET_BASIS;
  // The text is hashed twice over, so that its last characters reach every byte.
  for (const character of `${id} ${seed} ${id} ${seed}`)
    hash = BigInt.asUintN(128, (hash ^ BigInt(character.charCodeAt(0))) * FNV_PRIME);

  const littleEndian = new DataView(new ArrayBuffer(16));
  littleEndian.setBigUint64(0, hash, true);
  littleEndian.setBigUint64(8, hash >> 64n, true);
  return idFromBytes(new Uint8Array(littleEndian.buffer));
}

export const HEAD_BYTES = 12;
export const OPAQUE_TYPE = 'application/octet-stream';

/** Lists only image formats that cannot hold a script, which rules out SVG. */
const SIGNATURES = {
  'image/png': /^89504e470d0a1a0a/,
  'image/jpeg': /^ffd8ff/,
  'image/gif': /^474946383[79]61/,
  'image/webp': /^52494646.{8}57454250/,
  'image/avif': /^.{8}6674797061766966/,
};

/** Finds a file's type from its first bytes, never from its name or from what its sender says. */
export function typeOf(head: Buffer): string {
  const hex = head.subarray(0, HEAD_BYTES).toString('hex');
  return Object.entries(SIGNATURES).find(([, start]) => start.test(hex))?.[0] ?? OPAQUE_TYPE;
}

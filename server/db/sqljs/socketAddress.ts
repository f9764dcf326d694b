import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';

/** macOS allows 104 bytes in a socket's address, and Node silently cuts a longer one short. */
const MAX_ADDRESS_BYTES = 100;

/**
 * Calls `use` with the socket's address, which goes through a temporary symbolic link if the path
 * is too long.
 */
export async function withSocketAddress<Result>(
  socketPath: string,
  use: (address: string) => Promise<Result>,
): Promise<Result> {
  if (Buffer.byteLength(socketPath) <= MAX_ADDRESS_BYTES) return use(socketPath);

  const temporary = await fs.mkdtemp(path.join(os.tmpdir(), 'ls-'));
  const link = path.join(temporary, 'd');
  try {
    await fs.symlink(path.dirname(socketPath), link);
    return await use(path.join(link, path.basename(socketPath)));
  } finally {
    await fs.rm(link, { force: true });
    await fs.rmdir(temporary);
  }
}

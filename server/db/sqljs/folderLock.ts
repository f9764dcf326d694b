import { createHash, randomBytes, randomInt } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs/promises';
import net from 'node:net';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { codeOf, SetupError } from '../../base/errors';
import { withSocketAddress } from './socketAddress';

/**
 * The lock is a listening socket in the folder. The system closes it when its process dies, however
 * that happens, so there is no pid to mistake for another. Each contender listens under a name of
 * its own and only then looks for rivals: of any two, at least one must see the other.
 */
export interface FolderLock {
  /** Takes over the connections that other processes make to the lock. */
  serve(handler: (socket: net.Socket) => void): void;
  release(): Promise<void>;
}

const LOCK_NAME = /^lock-[0-9a-f]{12}\.sock$/;
const ATTEMPTS = 4;

export async function lockFolder(folder: string): Promise<FolderLock> {
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const lock = await contend(folder);
    if (lock) return lock;
    // Two processes that start together may both give way, so each retries after a random wait.
    await setTimeout(randomInt(10, 100));
  }
  throw new SetupError(`Another Lockstep process is using ${folder}. Stop it first.`);
}

/** Connects to the process that holds the lock, or returns null if none does. */
export async function connectToOwner(folder: string): Promise<net.Socket | null> {
  for (const socketPath of await socketsIn(folder)) {
    const socket = await connect(socketPath);
    if (socket) return socket;
  }
  return null;
}

async function contend(folder: string): Promise<FolderLock | null> {
  const own =
    (await windowsPipe(folder)) ?? path.join(folder, `lock-${randomBytes(6).toString('hex')}.sock`);
  const lock = await listenAt(own);
  if (!lock || process.platform === 'win32') return lock;

  let won = false;
  try {
    await fs.chmod(own, 0o600);
    for (const rival of await socketsIn(folder)) {
      if (rival === own) continue;
      if ((await connect(rival))?.destroy()) return null;
      await fs.rm(rival, { force: true });
    }
    // A rival that tried this socket between bind and listen may have removed it as dead.
    await fs.access(own);
    won = true;
    return lock;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return null;
    throw error;
  } finally {
    if (!won) await lock.release();
  }
}

async function listenAt(socketPath: string): Promise<FolderLock | null> {
  let handler: (socket: net.Socket) => void = (socket) => socket.destroy();
  const server = net.createServer((socket) => handler(socket));
  try {
    await withSocketAddress(socketPath, (address) => once(server.listen(address), 'listening'));
  } catch (error) {
    if (codeOf(error) === 'EADDRINUSE') return null;
    throw error;
  }
  return {
    serve: (next) => (handler = next),
    async release() {
      server.close();
      if (process.platform !== 'win32') await fs.rm(socketPath, { force: true });
    },
  };
}

function connect(socketPath: string): Promise<net.Socket | null> {
  return withSocketAddress(socketPath, async (address) => {
    const socket = net.connect(address);
    try {
      await once(socket, 'connect');
      return socket;
    } catch (error) {
      if (['ECONNREFUSED', 'ECONNRESET', 'ENOENT'].includes(codeOf(error))) return null;
      throw error;
    }
  });
}

async function socketsIn(folder: string): Promise<string[]> {
  const pipe = await windowsPipe(folder);
  if (pipe) return [pipe];
  const names = await fs.readdir(folder);
  return names.filter((name) => LOCK_NAME.test(name)).map((name) => path.join(folder, name));
}

/** Windows keeps its pipes outside any folder, and lets only one process listen on a name. */
async function windowsPipe(folder: string): Promise<string | null> {
  if (process.platform !== 'win32') return null;
  const digest = createHash('sha256')
    .update((await fs.realpath(folder)).toLowerCase())
    .digest('hex');
  return `\\\\.\\pipe\\lockstep-${digest}`;
}

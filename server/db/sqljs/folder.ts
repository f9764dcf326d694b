import fs from 'node:fs/promises';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { codeOf } from '../../base/errors';

export const SNAPSHOT_FILE = 'lockstep.sqlite';
export const JOURNAL_FILE = 'lockstep.journal';

const SYNC_STEP_BYTES = 4 * 1024 * 1024;
const LONGEST_PAUSE_MS = 3_000;

/** Durability rests on these system calls. */
export type Disk = Pick<typeof fs, 'open' | 'rename' | 'rm'>;

/** Reads the files in one folder, and changes them in an order that is safe against a crash. */
export class Folder {
  readonly path: string;
  private readonly disk: Disk;

  constructor(location: string, disk: Disk = fs) {
    this.path = location;
    this.disk = disk;
  }

  pathOf(name: string): string {
    return path.join(this.path, name);
  }

  /** Gives the file from byte `start` on, or null if there is no such file. */
  async read(
    name: string,
    { start = 0, allocate = (bytes: number): Buffer => Buffer.alloc(bytes) } = {},
  ): Promise<Buffer | null> {
    const file = await fs.open(this.pathOf(name)).catch((error: unknown) => {
      if (codeOf(error) !== 'ENOENT') throw error;
    });
    if (!file) return null;
    try {
      const content = allocate(Math.max(0, (await file.stat()).size - start));
      for (let done = 0; done < content.length;) {
        const { bytesRead } = await file.read(content, done, content.length - done, start + done);
        // A running server may have shortened its journal since the size was read.
        if (bytesRead === 0) return content.subarray(0, done);
        done += bytesRead;
      }
      return content;
    } finally {
      await file.close();
    }
  }

  open(name: string): Promise<fs.FileHandle> {
    return this.disk.open(this.pathOf(name), 'r+');
  }

  openOrCreate(name: string): Promise<fs.FileHandle> {
    return this.disk.open(this.pathOf(name), fs.constants.O_RDWR | fs.constants.O_CREAT, 0o600);
  }

  /** Writes a file so that a crash at any step leaves it whole: either all old or all new. */
  async replace(
    name: string,
    content: Uint8Array | AsyncIterable<Uint8Array | string>,
  ): Promise<void> {
    const temporary = this.pathOf(`${name}.tmp`);
    try {
      const file = await this.disk.open(temporary, 'w', 0o600);
      try {
        await fs.writeFile(file, content instanceof Uint8Array ? content : inSteps(content, file));
        await file.sync();
      } finally {
        await file.close();
      }
      await renamePatiently(this.disk, temporary, this.pathOf(name));
    } catch (error) {
      await this.disk.rm(temporary, { force: true });
      throw error;
    }
    await this.sync();
  }

  /** Makes the folder's list of names durable. Windows has no such call. */
  async sync(): Promise<void> {
    if (process.platform === 'win32') return;
    const folder = await this.disk.open(this.path, 'r');
    try {
      await folder.sync();
    } finally {
      await folder.close();
    }
  }
}

/** On Windows, a virus scanner or an indexer may hold a file for a moment, and a rename then fails. */
export async function renamePatiently(
  disk: Pick<Disk, 'rename'>,
  from: string,
  to: string,
  platform: string = process.platform,
): Promise<void> {
  for (let pause = 10; ; pause *= 2) {
    try {
      await disk.rename(from, to);
      return;
    } catch (error) {
      const isHeld = platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error));
      if (!isHeld || pause > LONGEST_PAUSE_MS) throw error;
      await setTimeout(pause);
    }
  }
}

/** Syncs a large file while it is written, since one big sync would delay the journal's syncs. */
async function* inSteps<Piece extends Uint8Array | string>(
  content: AsyncIterable<Piece>,
  file: fs.FileHandle,
): AsyncGenerator<Piece> {
  let unsynced = 0;
  for await (const piece of content) {
    yield piece;
    if ((unsynced += piece.length) < SYNC_STEP_BYTES) continue;
    await file.datasync();
    unsynced = 0;
  }
}

/** Creates a folder that only its owner can enter, durably. */
export async function createFolder(location: string): Promise<void> {
  const firstCreated = await fs.mkdir(location, { recursive: true, mode: 0o700 });
  if (firstCreated === undefined) return;
  for (let made = location; made.length >= firstCreated.length; made = path.dirname(made)) {
    await new Folder(path.dirname(made)).sync();
  }
}

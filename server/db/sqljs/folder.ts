import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf } from '../../errors';

export const SNAPSHOT_FILE = 'lockstep.sqlite';
export const JOURNAL_FILE = 'lockstep.journal';

/** The system calls that durability rests on. */
export type Disk = Pick<typeof fs, 'open' | 'readFile' | 'rename' | 'rm'>;

/** The files in one folder, and the order of steps that changes them safely. */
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

  /** Null if there is no such file. */
  async read(name: string): Promise<Buffer | null> {
    try {
      return await this.disk.readFile(this.pathOf(name));
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return null;
      throw error;
    }
  }

  open(name: string): Promise<fs.FileHandle> {
    return this.disk.open(this.pathOf(name), 'r+');
  }

  /** After a crash at any step the file is whole: all old, or all new. */
  async replace(
    name: string,
    content: Uint8Array | AsyncIterable<Uint8Array | string>,
  ): Promise<void> {
    const temporary = this.pathOf(`${name}.tmp`);
    try {
      const file = await this.disk.open(temporary, 'w', 0o600);
      try {
        await fs.writeFile(file, content);
        await file.sync();
      } finally {
        await file.close();
      }
      await this.disk.rename(temporary, this.pathOf(name));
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

/** Creates a folder that only its owner can enter, durably. */
export async function createFolder(location: string): Promise<void> {
  const firstCreated = await fs.mkdir(location, { recursive: true, mode: 0o700 });
  if (firstCreated === undefined) return;
  for (let made = location; made.length >= firstCreated.length; made = path.dirname(made)) {
    await new Folder(path.dirname(made)).sync();
  }
}

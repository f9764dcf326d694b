import { randomBytes } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { codeOf } from '../../base/errors';
import type { Folder } from './folder';

export const RESERVE_FILE = 'lockstep.reserve';
export const RESERVE_BYTES: number = 1024 * 1024;

/** A file system hands out whole blocks, and needs some for itself. */
const MARGIN_BYTES = 32 * 1024;

/** A file that only takes up room, and gives it to the journal when the disk is full. */
export class ReserveFile {
  private readonly folder: Folder;
  private isShort = true;

  constructor(folder: Folder) {
    this.folder = folder;
  }

  /** Runs `append`, which needs `bytes`. If the disk is full, it gets them from the reserve. */
  async makingRoom(bytes: number, append: () => Promise<void>): Promise<void> {
    try {
      await append();
    } catch (error) {
      if (!isOutOfRoom(error)) throw error;
      this.isShort = true;
      await this.withFile((file, size) => file.truncate(Math.max(0, size - bytes - MARGIN_BYTES)));
      await append();
    }
  }

  /** Brings the reserve up to its size, or throws if the disk lacks the room. */
  async refill(): Promise<void> {
    if (!this.isShort) return;
    await this.withFile(async (file, size) => {
      // Zeros would take no room on a file system that compresses.
      const filling = randomBytes(Math.max(0, RESERVE_BYTES - size));
      for (let done = 0; done < filling.length;)
        done += (await file.write(filling, done, filling.length - done, size + done)).bytesWritten;
    }).catch((error: unknown) => {
      // Any other fault, such as a limit on each file's size, need not keep the journal from growing.
      if (isOutOfRoom(error)) throw error;
    });
    this.isShort = false;
  }

  private async withFile(work: (file: FileHandle, size: number) => Promise<void>): Promise<void> {
    const file = await this.folder.openOrCreate(RESERVE_FILE);
    try {
      await work(file, (await file.stat()).size);
    } finally {
      await file.close();
    }
  }
}

function isOutOfRoom(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT'].includes(codeOf(error));
}

import type { FileHandle } from 'node:fs/promises';
import { JOURNAL_FILE, type Folder } from './folder';
import { encodeEntry } from './journalFormat';

/** Says how far the history of one store goes. A restore begins a new store. */
export interface JournalPosition {
  store: string;
  sequence: number;
}

/**
 * Records the changes since a snapshot. Its first entry holds no change: it names the store and
 * carries the snapshot's sequence, so that a missing, older or foreign snapshot is always noticed.
 */
export class Journal {
  private readonly folder: Folder;
  private file: FileHandle | null = null;
  /** Every byte up to here is synced, and none beyond it counts. */
  private end: number;
  private last: JournalPosition;
  /** If this is set, the file must be replaced with it before anything is appended. */
  private replacement: Buffer | null = null;

  constructor(folder: Folder, last: JournalPosition, end: number) {
    this.folder = folder;
    this.last = last;
    this.end = end;
  }

  get mark(): JournalPosition {
    return this.last;
  }

  get size(): number {
    return this.end;
  }

  /** Takes each statement as JSON, and resolves once the entry is on the disk. If it rejects, the entry does not count. */
  async append(statements: string[]): Promise<void> {
    const sequence = this.last.sequence + 1;
    const entry = encodeEntry(sequence, `[${statements.join()}]`);
    const file = await this.prepare();
    try {
      for (let done = 0; done < entry.length;) {
        done += (await file.write(entry, done, entry.length - done, this.end + done)).bytesWritten;
      }
      await file.datasync();
    } catch (error) {
      // Truncates the file at once, so that a restart cannot replay the failed write. If that fails
      // too, the next append does it.
      await this.close()
        .then(() => this.prepare())
        .catch(() => undefined);
      throw error;
    }
    this.end += entry.length;
    this.last = { ...this.last, sequence };
  }

  /**
   * Drops the entries up to `mark`, which a durable snapshot holds. `size` is the length that the
   * journal had at `mark`.
   */
  async restartAfter(mark: JournalPosition, size: number): Promise<void> {
    const later =
      this.replacement?.subarray(size) ??
      (await this.folder.read(JOURNAL_FILE, { start: size })) ??
      Buffer.alloc(0);
    const start = encodeEntry(mark.sequence, JSON.stringify({ store: mark.store }));
    this.replacement = Buffer.concat([start, later.subarray(0, this.end - size)]);
    this.end = this.replacement.length;
    await this.close();
    await this.prepare();
  }

  /** Opens the file, and makes sure that it holds exactly the entries that count. */
  async prepare(): Promise<FileHandle> {
    if (this.file) return this.file;
    if (this.replacement) await this.folder.replace(JOURNAL_FILE, this.replacement);
    this.replacement = null;

    const file = await this.folder.open(JOURNAL_FILE);
    try {
      if ((await file.stat()).size !== this.end) await file.truncate(this.end);
      await file.datasync();
      // An earlier process may have died between renaming this file and syncing the folder.
      await this.folder.sync();
    } catch (error) {
      await file.close();
      throw error;
    }
    return (this.file = file);
  }

  async close(): Promise<void> {
    const { file } = this;
    this.file = null;
    await file?.close();
  }
}

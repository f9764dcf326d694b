import type { Database, Sql } from '../database';

export interface FileSource {
  /** Returns null if the file is missing. The caller must read it all, or break off its loop. */
  read(aid: string): Promise<AsyncIterable<Buffer> | null>;
}

/** Stores the bytes of attachments. A file never changes, and its id is never used again. */
export interface FileStore extends FileSource {
  /** Resolves once the file is durable. If it rejects, the caller must remove what is left. */
  write(aid: string, content: AsyncIterable<Buffer>): Promise<void>;
  remove(aid: string): Promise<void>;
}

export interface Stores {
  database: Database;
  files: FileStore;
}

export interface StoredFile {
  aid: string;
  size: number;
}

export function listAttachedFiles(db: Sql): Promise<StoredFile[]> {
  return db.selectFrom('files').select(['aid', 'size']).where('tid', 'is not', null).execute();
}

export async function copyFiles(
  files: { aid: string }[],
  from: FileSource,
  to: FileStore,
): Promise<void> {
  for (const { aid } of files) {
    const content = await from.read(aid);
    if (content) await to.write(aid, content);
  }
}

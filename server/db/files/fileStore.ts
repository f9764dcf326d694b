import type { Database, Sql } from '../database';

export interface FileSource {
  /** Null if the file is not there. The caller must read it, or break off its loop. */
  read(aid: string): Promise<AsyncIterable<Buffer> | null>;
}

/** The bytes of attachments. A file never changes, and its id is never used again. */
export interface FileStore extends FileSource {
  /** Durable once it resolves. If it rejects, the caller removes what is left. */
  write(aid: string, content: AsyncIterable<Buffer>): Promise<void>;
  remove(aid: string): Promise<void>;
}

/** The two places in which data is kept. */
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

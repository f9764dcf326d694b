import type { Database, Transaction } from '../database';
import type { FileStore } from './fileStore';

type Access = Pick<Database, 'read' | 'write'>;

const CHUNK_BYTES = 512 * 1024;

/**
 * Keeps attachments in the database, so that every process can reach them. Each chunk has its own
 * transaction, so a slow client holds no connection.
 */
export class PostgresFiles implements FileStore {
  private readonly database: Access;

  constructor(database: Access) {
    this.database = database;
  }

  /** Does everything in the given transaction, as a backup or a restore must. */
  static within(transaction: Transaction): PostgresFiles {
    return new PostgresFiles({
      read: (work) => work(transaction),
      write: (work) => work(transaction),
    });
  }

  async read(aid: string): Promise<AsyncIterable<Buffer> | null> {
    const first = await this.chunkAt(aid, 0);
    return first ? this.chunksFrom(aid, first) : null;
  }

  async write(aid: string, content: AsyncIterable<Buffer>): Promise<void> {
    let [place, held, heldBytes] = [0, [] as Buffer[], 0];
    const flush = async () => {
      const row = { aid, place: place++, bytes: Buffer.concat(held) };
      [held, heldBytes] = [[], 0];
      await this.database.write(({ db }) => db.insertInto('file_chunks').values(row).execute());
    };
    for await (const piece of content) {
      held.push(piece);
      if ((heldBytes += piece.length) >= CHUNK_BYTES) await flush();
    }
    if (heldBytes > 0 || place === 0) await flush();
  }

  async remove(aid: string): Promise<void> {
    await this.database.write(({ db }) =>
      db.deleteFrom('file_chunks').where('aid', '=', aid).execute(),
    );
  }

  private async *chunksFrom(aid: string, first: Buffer): AsyncGenerator<Buffer> {
    let chunk: Buffer | undefined = first;
    for (let place = 1; chunk; chunk = await this.chunkAt(aid, place++)) yield chunk;
  }

  private async chunkAt(aid: string, place: number): Promise<Buffer | undefined> {
    const row = await this.database.read(({ db }) =>
      db
        .selectFrom('file_chunks')
        .select('bytes')
        .where('aid', '=', aid)
        .where('place', '=', place)
        .executeTakeFirst(),
    );
    return row?.bytes;
  }
}

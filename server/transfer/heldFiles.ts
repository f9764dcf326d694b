import { buffer } from 'node:stream/consumers';
import { newId } from '../../client/domain/ids';
import { LIMITS } from '../../client/domain/limits';
import { discardFile } from '../attachments/sweep';
import { serverRefusal } from '../base/refusals';
import type { Sql } from '../db/database';
import type { Stores } from '../db/files/fileStore';
import { atMost, type IncomingFile } from '../http/incomingFiles';

// Between its preview and its import a file waits in the file store, where any process finds it.

const HELD_MS = 60 * 60_000;
const HELD_PER_USER = 5;
/** No file of this type can be attached to a task. */
const HELD_TYPE = 'import';

export async function holdFile(stores: Stores, uid: string, file: IncomingFile): Promise<string> {
  const { database, files } = stores;
  const aid = newId();
  const keepUntil = new Date(Date.now() + HELD_MS).toISOString();
  const held = await database.write(async ({ db }) => {
    await db
      .insertInto('files')
      .values({ aid, uid, size: 0, type: HELD_TYPE, keepUntil })
      .execute();
    return db
      .selectFrom('files')
      .select('aid')
      .where('tid', 'is', null)
      .where('uid', '=', uid)
      .where('type', '=', HELD_TYPE)
      .orderBy('keepUntil', 'desc')
      .execute();
  });
  for (const oldest of held.slice(HELD_PER_USER)) await discardFile(stores, oldest.aid);
  try {
    await files.write(aid, atMost(LIMITS.importBytes, file));
    return aid;
  } catch (error) {
    await discardFile(stores, aid);
    throw error;
  }
}

export async function readHeldFile(
  { database, files }: Stores,
  uid: string,
  aid: string,
): Promise<Buffer> {
  const row = await database.read(({ db }) =>
    db
      .selectFrom('files')
      .select('aid')
      .where('aid', '=', aid)
      .where('uid', '=', uid)
      .where('type', '=', HELD_TYPE)
      .executeTakeFirst(),
  );
  const content = row && (await files.read(aid));
  if (!content) throw serverRefusal(404, 'import.fileExpired');
  return buffer(content);
}

/** Must run in the import's transaction, so that a form that is sent twice imports only once. */
export async function useUpHeldFile(db: Sql, aid: string): Promise<void> {
  const used = await db
    .updateTable('files')
    .set({ type: '', keepUntil: '' })
    .where('aid', '=', aid)
    .where('type', '=', HELD_TYPE)
    .returning('aid')
    .execute();
  if (used.length === 0) throw serverRefusal(409, 'import.doneAlready');
}

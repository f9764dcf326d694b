import { DAY_MS } from '../../client/domain/dates/days';
import { Writer } from '../commands/writer';
import type { Sql } from '../db/database';
import type { Schema } from '../db/schema';
import type { Viewer } from '../queries/viewer';

// A client moves a task by putting it into the new list and deleting it from the old one. A client
// that has missed a move sends the same PUT, so some moves wait here for the DELETE.

export type WaitingMove = Schema['caldav_moves'];

/** After a PUT that may have been stale, a DELETE that comes much later is meant as a deletion. */
const DOUBTFUL_MS = 10 * 60_000;
const CERTAIN_MS = 7 * DAY_MS;

export async function saveWaitingMove(
  { db, uid }: Writer,
  move: Omit<WaitingMove, 'uid' | 'keepUntil'>,
): Promise<void> {
  const keepUntil = new Date(
    Date.now() + (move.isCertain ? CERTAIN_MS : DOUBTFUL_MS),
  ).toISOString();
  const row = { ...move, uid, keepUntil };
  await db
    .insertInto('caldav_moves')
    .values(row)
    .onConflict((conflict) => conflict.columns(['tid', 'uid']).doUpdateSet(row))
    .execute();
}

/** Removes the user's waiting move of a task, and returns it unless it has expired. */
export async function takeWaitingMove(
  { db, uid }: Writer,
  tid: string,
): Promise<WaitingMove | undefined> {
  const move = await db
    .deleteFrom('caldav_moves')
    .where('tid', '=', tid)
    .where('uid', '=', uid)
    .returningAll()
    .executeTakeFirst();
  return move && move.keepUntil > new Date().toISOString() ? move : undefined;
}

/** Removes the user's waiting move to a file, and returns whether there was one. */
export async function cancelWaitingMove(
  { db, uid }: Writer,
  pid: string,
  name: string,
): Promise<boolean> {
  const gone = await db
    .deleteFrom('caldav_moves')
    .where('uid', '=', uid)
    .where('pid', '=', pid)
    .where('name', '=', name)
    .returning('tid')
    .execute();
  return gone.length > 0;
}

export function listCertainMoves(
  { db, uid }: Viewer,
  pid: string,
): Promise<Pick<WaitingMove, 'tid' | 'name'>[]> {
  return db
    .selectFrom('caldav_moves')
    .select(['tid', 'name'])
    .where('uid', '=', uid)
    .where('pid', '=', pid)
    .where('isCertain', '=', 1)
    .where('keepUntil', '>', new Date().toISOString())
    .execute();
}

export async function forgetExpiredMoves(db: Sql): Promise<void> {
  await db.deleteFrom('caldav_moves').where('keepUntil', '<', new Date().toISOString()).execute();
}

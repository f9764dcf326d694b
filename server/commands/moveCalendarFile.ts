import { sql } from 'kysely';
import { newId } from '../../client/domain/ids';
import type { Sql } from '../db/database';

/** A moved task keeps its file's name and its UID, unless its new project has those already. */
export async function moveCalendarFile(
  db: Sql,
  tid: string,
  from: string,
  to: string,
): Promise<void> {
  const given = db.selectFrom('caldav_tasks').select('todoUid').where('tid', '=', tid);
  const { todoUid } = (await given.executeTakeFirst()) ?? {};
  if (todoUid === undefined) return;

  const twins = await db
    .selectFrom('caldav_tasks')
    .select(sql<string>`(select pid from tasks where tid = caldav_tasks.tid)`.as('pid'))
    .where('todoUid', '=', todoUid)
    .where('tid', '<>', tid)
    .execute();
  if (twins.some(({ pid }) => pid === to))
    await db.updateTable('caldav_tasks').set({ todoUid: newId() }).where('tid', '=', tid).execute();

  const names = await db.selectFrom('caldav_names').selectAll().where('tid', '=', tid).execute();
  const current = names.filter(({ isFormer }) => !isFormer);
  const name = current.find(({ pid }) => pid === from);
  // Clients may still know the task by the name that it had in an earlier stay.
  if (!name || current.some(({ pid }) => pid === to)) return;
  await db
    .insertInto('caldav_names')
    .values({ ...name, pid: to })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

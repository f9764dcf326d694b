import { addDays } from '../../client/domain/dates/days';
import { LIMITS } from '../../client/domain/limits';
import { occasionOf, reminderInstant, wholeDaysIn } from '../../client/domain/tasks/reminders';
import { groupedBy } from '../base/groupedBy';
import { notify } from '../commands/notify';
import type { Database, Sql } from '../db/database';
import { readProfile } from '../queries/users/users';

interface DueReminder {
  uid: string;
  tid: string;
  pid: string;
  occasion: string;
}

/**
 * Fires each reminder whose time has come, however long ago. Nothing is scheduled ahead, so a
 * changed date or a completed task needs no bookkeeping.
 */
export async function fireReminders(database: Database, now = Date.now()): Promise<void> {
  if ((await database.read(({ db }) => findDueReminders(db, now))).length === 0) return;

  await database.write(async ({ db }) => {
    for (const reminder of await findDueReminders(db, now)) {
      if (!(await claim(db, reminder))) continue;
      const { uid, pid, tid } = reminder;
      await notify(
        db,
        { uid, kind: 'reminder', pid, tid, cid: null },
        null,
        new Date(now).toISOString(),
      );
    }
  });
}

/** Marks a reminder as fired. If several processes try, the row's lock lets only one succeed. */
async function claim(db: Sql, { uid, tid, occasion }: DueReminder): Promise<boolean> {
  const won = await db
    .updateTable('reminders')
    .set({ firedFor: occasion })
    .where('uid', '=', uid)
    .where('tid', '=', tid)
    .where('firedFor', '<>', occasion)
    .returning('tid')
    .execute();
  return won.length > 0;
}

async function findDueReminders(db: Sql, now: number): Promise<DueReminder[]> {
  const horizon = addDays(
    new Date(now).toISOString().slice(0, 10),
    wholeDaysIn(LIMITS.reminderMinutes) + 2,
  );
  const near = await db
    .selectFrom('reminders')
    .innerJoin('tasks', 'tasks.tid', 'reminders.tid')
    .innerJoin('projects', 'projects.pid', 'tasks.pid')
    .innerJoin('members', (join) =>
      join.onRef('members.pid', '=', 'tasks.pid').onRef('members.uid', '=', 'reminders.uid'),
    )
    .select([
      'reminders.uid',
      'tasks.tid',
      'tasks.pid',
      'minutes',
      'firedFor',
      'due',
      'dueTime',
      'dueZone',
    ])
    .where('due', '<=', horizon)
    .where('completedAt', 'is', null)
    .where('archivedAt', 'is', null)
    .where('tasks.deletedAt', 'is', null)
    .where('projects.deletedAt', 'is', null)
    .orderBy('reminders.uid')
    .orderBy('tasks.tid')
    .execute();

  const reminders: DueReminder[] = [];
  const waiting = near.filter((row) => row.firedFor !== occasionOf(row));
  for (const [uid, rows] of groupedBy(waiting, (row) => row.uid)) {
    const profile = await readProfile({ db, uid });
    for (const row of rows) {
      const instant = reminderInstant(row, row.minutes, profile);
      if (instant !== null && instant <= now)
        reminders.push({ uid, pid: row.pid, tid: row.tid, occasion: occasionOf(row) });
    }
  }
  return reminders;
}

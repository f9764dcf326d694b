import { calendarOf } from '../../client/domain/dates/calendar';
import { addDays } from '../../client/domain/dates/days';
import { formatDue } from '../../client/domain/dates/wording';
import { dueIn } from '../../client/domain/dates/zones';
import { LIMITS } from '../../client/domain/limits';
import { taskPath } from '../../client/domain/paths';
import { occasionOf, reminderInstant, wholeDaysIn } from '../../client/domain/tasks/reminders';
import { quote } from '../../client/domain/values/text';
import { groupedBy } from '../base/groupedBy';
import { notify } from '../commands/notify';
import type { Sql } from '../db/database';
import { readProfile } from '../queries/users';
import { pushTo, type PushMessage } from './push';
import type { DeliveryServices } from './services';

interface DueReminder {
  uid: string;
  tid: string;
  pid: string;
  occasion: string;
  message: PushMessage;
}

/**
 * Fires each reminder whose time has come, however long ago. Nothing is scheduled ahead, so a
 * changed date or a completed task needs no bookkeeping.
 */
export async function fireReminders(services: DeliveryServices, now = Date.now()): Promise<void> {
  const { database } = services;
  if ((await database.read(({ db }) => findDueReminders(db, now))).length === 0) return;

  const fired = await database.write(async ({ db }) => {
    const claimed: DueReminder[] = [];
    for (const reminder of await findDueReminders(db, now)) {
      if (!(await claim(db, reminder))) continue;
      const { uid, pid, tid } = reminder;
      await notify(
        db,
        { uid, kind: 'reminder', pid, tid, cid: null },
        null,
        new Date(now).toISOString(),
      );
      claimed.push(reminder);
    }
    return claimed;
  });
  await Promise.all(fired.map(({ uid, message }) => pushTo(services, uid, message)));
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
      'tasks.descr',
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

  const reminder: DueReminder[] = [];
  const waiting = near.filter((row) => row.firedFor !== occasionOf(row));
  for (const [uid, rows] of groupedBy(waiting, (row) => row.uid)) {
    const profile = await readProfile({ db, uid });
    for (const row of rows) {
      const [instant, wall] = [
        reminderInstant(row, row.minutes, profile),
        dueIn(row, profile.zone),
      ];
      if (instant === null || !wall || instant > now) continue;
      const { pid, tid, descr } = row;
      const body = `Due: ${formatDue(wall, calendarOf(profile, now))}`;
      reminder.push({
        uid,
        pid,
        tid,
        occasion: occasionOf(row),
        message: { title: quote(descr), body, path: taskPath(pid, tid) },
      });
    }
  }
  return reminder;
}

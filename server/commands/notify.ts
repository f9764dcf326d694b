import { sql } from 'kysely';
import type { Change } from '../../client/domain/commands/changes';
import type { Context } from '../../client/domain/commands/effect';
import { notificationsForComment } from '../../client/domain/people/commentNotifications';
import {
  notificationsForChange,
  type NewNotification,
} from '../../client/domain/people/notifications';
import type { Sql } from '../db/database';
import { findProject } from '../queries/projects/projects';
import { enqueue, type Delivery } from './enqueue';
import { joinNotification } from './joinNotification';

/** Notifies the users whom a command affects, but never the one who ran it. */
export async function notifyOthers(
  db: Sql,
  changes: Change[],
  { uid, now }: Context,
): Promise<void> {
  const notifications = changes.flatMap(notificationsForChange);
  for (const change of changes) {
    if (change.kind !== 'comment') continue;
    const members = (await findProject({ db, uid }, change.pid))?.members ?? [];
    if (members.length > 1)
      notifications.push(
        ...notificationsForComment(change, members, await followersOf(db, change.after.tid)),
      );
  }
  for (const each of notifications) {
    if (each.uid !== uid && !(await joinNotification(db, each, uid, now)))
      await notify(db, each, uid, now);
  }
}

/**
 * Stores a notification, and raises the user's counter, which makes their open tabs pull. It is also
 * queued for each other way in which they may want to hear of it.
 */
export async function notify(
  db: Sql,
  notification: NewNotification,
  actor: string | null,
  at: string,
): Promise<void> {
  const { seq: id } = await db
    .updateTable('users')
    .set({ seq: sql`seq + 1` })
    .where('uid', '=', notification.uid)
    .returning('seq')
    .executeTakeFirstOrThrow();
  await db
    .insertInto('notifications')
    .values({ ...notification, id, actor, at })
    .execute();
  const receivers = await receiversOf(db, notification.uid);
  await enqueue(
    db,
    receivers.map((receiver) => ({ ...receiver, content: id })),
  );
}

async function receiversOf(db: Sql, uid: string): Promise<Pick<Delivery, 'channel' | 'target'>[]> {
  const named = (channel: Delivery['channel']) => sql.lit(channel).as('channel');
  return db
    .selectFrom('push_subscriptions')
    .select([named('push'), 'endpoint as target'])
    .where('uid', '=', uid)
    .unionAll(
      db
        .selectFrom('ntfy_topics')
        .select([named('ntfy'), 'uid as target'])
        .where('uid', '=', uid),
    )
    .unionAll(
      db
        .selectFrom('accounts')
        .select([named('mail'), 'uid as target'])
        .where('uid', '=', uid),
    )
    .execute();
}

/** Returns the people involved in a task: its assignee, its creator and all who have commented. */
async function followersOf(db: Sql, tid: string): Promise<string[]> {
  const creator = db
    .selectFrom('activity')
    .select('uid')
    .where('tid', '=', tid)
    .orderBy('at')
    .orderBy('pid')
    .orderBy('seq')
    .limit(1);
  const people = await db
    .selectFrom('tasks')
    .select('assignee as uid')
    .where('tid', '=', tid)
    .union(db.selectFrom('comments').select('author as uid').where('tid', '=', tid))
    .union(db.selectFrom(creator.as('creator')).select('uid'))
    .execute();
  return people.flatMap(({ uid }) => uid ?? []);
}

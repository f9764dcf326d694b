import { differences, type Change } from '../../client/domain/commands/changes';
import type { Task } from '../../client/domain/rows';
import { taskEventsOf, type WebhookEvent } from '../../client/domain/webhooks';
import type { Sql } from '../db/database';
import { listFrom } from '../db/schema';
import { commentRecord, projectRecord, taskRecord, type TaskRecord } from '../queries/records';
import type { Cause } from './activity';
import { enqueue, type NewDelivery } from './enqueue';

interface ProjectEvent {
  pid: string;
  type: WebhookEvent;
  data: object;
}

/** Queues what a command did for the webhooks of these projects. */
export async function enqueueWebhookEvents(
  db: Sql,
  pids: string[],
  changes: Change[],
  cause: Cause,
): Promise<void> {
  if (pids.length === 0) return;
  const webhooks = await db
    .selectFrom('webhooks')
    .select(['wid', 'pid', 'events'])
    .where('pid', 'in', pids)
    .where('stoppedBecause', 'is', null)
    .execute();
  const [actor, via] = [await actorOf(db, cause.uid), cause.via ?? null];
  const events = changes.flatMap((change) => eventsOf(change, changes, cause));
  await enqueue(
    db,
    webhooks.flatMap((webhook) => {
      const wanted = listFrom<WebhookEvent>(webhook.events);
      return events
        .filter(({ pid, type }) => pid === webhook.pid && wanted.includes(type))
        .map(({ type, data }) =>
          webhookDelivery(webhook.wid, type, { ...data, actor, via }, cause.now),
        );
    }),
  );
}

export function webhookDelivery(
  wid: string,
  type: string,
  data: object,
  timestamp: string,
): NewDelivery {
  return { channel: 'webhook', target: wid, content: { type, timestamp, data } };
}

export function actorOf(db: Sql, uid: string): Promise<{ uid: string; name: string }> {
  return db
    .selectFrom('users')
    .select(['uid', 'name'])
    .where('uid', '=', uid)
    .executeTakeFirstOrThrow();
}

function eventsOf(change: Change, all: Change[], cause: Cause): ProjectEvent[] {
  const { kind, before, after } = change;
  if (kind === 'task')
    return taskEventsOf(change, cause).map(([type, task]) => ({
      pid: task.pid,
      type,
      data: {
        task: taskRecord(task),
        ...(type === 'task.updated' && before && { previous: earlierValues(before, task) }),
      },
    }));

  if (kind === 'comment' && !before) {
    const [task] = all.flatMap((each) =>
      each.kind === 'task' && each.after?.tid === after.tid ? each.after : [],
    );
    const data = { comment: commentRecord(after), task: task && taskRecord(task) };
    return [{ pid: change.pid, type: 'comment.created', data }];
  }
  if (kind !== 'project' || !before || !after || before.version === after.version) return [];
  // A webhook sends on behalf of an owner, whoever made the change.
  return [
    {
      pid: after.pid,
      type: 'project.updated',
      data: { project: projectRecord({ ...after, role: 'owner' }) },
    },
  ];
}

/** Both states are of one project, since a task that comes from another is created and not updated. */
function earlierValues(before: Task, after: Task): Partial<TaskRecord> {
  const { version, updatedAt, ...values } = differences(taskRecord(after), taskRecord(before));
  return values;
}

import { msg } from '@lingui/core/macro';
import type { TaskChange } from './commands/changes';
import type { Message } from './messages/i18n';
import type { Task } from './rows';

export const WEBHOOK_EVENTS = [
  'task.created',
  'task.updated',
  'task.completed',
  'task.reopened',
  'task.deleted',
  'comment.created',
  'project.updated',
] as const;
export type WebhookEvent = (typeof WEBHOOK_EVENTS)[number];

export type StopReason = 'paused' | 'gone' | 'lostAccess';
export const STOP_REASONS: Record<StopReason, Message> = {
  paused: msg`An owner paused it.`,
  gone: msg`Its receiver answered 410 Gone.`,
  lostAccess: msg`Its maker is no longer an owner of the project.`,
};

export interface Webhook {
  wid: string;
  url: string;
  events: WebhookEvent[];
  active: boolean;
  stoppedBecause: StopReason | null;
}

export interface Attempt {
  at: string;
  ok: boolean;
  /** Holds the status of the answer, or why there was none. */
  result: string;
}

export interface WebhookDelivery {
  did: string;
  type: string;
  createdAt: string;
  nextAttemptAt: string | null;
  attempts: Attempt[];
}

export interface WebhookWithDeliveries extends Webhook {
  deliveries: WebhookDelivery[];
}

/**
 * Says what one change means to each project's webhooks, and which state of the task each may see. A
 * project sees nothing of where a task went to, or came from.
 */
export function taskEventsOf(
  { before, after }: TaskChange,
  command: { type: string; tid?: string | undefined },
): [WebhookEvent, Task][] {
  const [was, is] = [before, after].map((task) => (task?.deletedAt ? null : task));
  if (!was || !is || was.pid !== is.pid) {
    const gone: [WebhookEvent, Task][] = was ? [['task.deleted', was]] : [];
    return is ? [...gone, ['task.created', is]] : gone;
  }
  if (was.version === is.version) return [];
  if (!was.completedAt !== !is.completedAt)
    return [[is.completedAt ? 'task.completed' : 'task.reopened', is]];
  // A repeat stays open when it is ticked, and only its date moves on.
  if (command.tid === is.tid && command.type === 'task/complete') return [['task.completed', is]];
  if (command.tid === is.tid && command.type === 'task/rewind') return [['task.reopened', is]];
  return [['task.updated', is]];
}

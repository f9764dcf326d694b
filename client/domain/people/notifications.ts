import { msg } from '@lingui/core/macro';
import type { Change } from '../commands/changes';
import { listOf } from '../lists/lists';
import type { Message } from '../messages/i18n';
import { projectPath, taskPath } from '../paths';
import { shorten } from '../values/text';
import type { Preferences } from './profile';

export const NOTIFICATION_KINDS = [
  'assigned',
  'mentioned',
  'commented',
  'shared',
  'reminder',
  'unblocked',
] as const;

export interface NewNotification {
  uid: string;
  kind: (typeof NOTIFICATION_KINDS)[number];
  pid: string;
  tid: string | null;
  cid: string | null;
}

export interface Notification extends Omit<NewNotification, 'uid'> {
  /** The id is the user's own counter when the notification was made, so later ids are higher. */
  id: number;
  at: string;
  actorName: string | null;
  /** The title of the task, or else the name of the project. */
  title: string;
  /** The start of the comment. */
  excerpt: string | null;
}

export function isUnread({ readUpTo, readAlso }: Preferences, id: number): boolean {
  return id > readUpTo && !readAlso.includes(id);
}

/** A change notifies the users to whom it assigns a task, whose task it frees, or with whom it shares a project. */
export function notificationsForChange({ kind, before, after }: Change): NewNotification[] {
  if (kind === 'task' && after?.assignee) {
    const about = { uid: after.assignee, pid: after.pid, tid: after.tid, cid: null };
    if (after.assignee !== before?.assignee) return [{ ...about, kind: 'assigned' }];
    const isFreed = before.openBlockers > 0 && after.openBlockers === 0 && listOf(after) === 'open';
    return isFreed ? [{ ...about, kind: 'unblocked' }] : [];
  }
  if (kind !== 'project' || !before || !after) return [];
  return after.members
    .filter(({ uid }) => !before.members.some((earlier) => earlier.uid === uid))
    .map(({ uid }) => ({ uid, kind: 'shared', pid: after.pid, tid: null, cid: null }));
}

export function describeNotification(notification: Notification): Message {
  const [actor, title] = [notification.actorName ?? '', shorten(notification.title)];
  return {
    assigned: notification.excerpt
      ? msg`${actor} assigned “${title}” to you, and mentioned you`
      : msg`${actor} assigned “${title}” to you`,
    mentioned: msg`${actor} mentioned you on “${title}”`,
    commented: msg`${actor} commented on “${title}”`,
    shared: msg`${actor} shared “${title}” with you`,
    reminder: msg`Reminder: “${title}”`,
    unblocked: msg`${actor} unblocked “${title}”`,
  }[notification.kind];
}

export function notificationPath({ pid, tid }: Pick<NewNotification, 'pid' | 'tid'>): string {
  return tid ? taskPath(pid, tid) : projectPath(pid);
}

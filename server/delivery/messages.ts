import { calendarOf } from '../../client/domain/dates/calendar';
import { formatDue } from '../../client/domain/dates/wording';
import { dueIn } from '../../client/domain/dates/zones';
import { NOTIFICATIONS_PATH } from '../../client/domain/paths';
import {
  describeNotification,
  isUnread,
  notificationPath,
} from '../../client/domain/people/notifications';
import { countOf, quote } from '../../client/domain/values/text';
import { findAccount } from '../accounts/accounts';
import type { Delivery } from '../commands/enqueue';
import { findNotifications } from '../queries/users/notifications';
import { findTask } from '../queries/tasks/tasks';
import { readProfile } from '../queries/users/users';
import type { Viewer } from '../queries/viewer';
import { DROPPED, type Outcome } from './channel';

export interface Message {
  title: string;
  body: string;
  /** A click on the message opens this page. */
  path: string;
  isReminder?: boolean;
}

/** A bulk change notifies of each task, and a phone must not buzz for each. */
const MOST_PUSHED = 5;

/** Words a batch of notifications, but none that the user has read, or may no longer see. */
export async function messagesFor(viewer: Viewer, batch: Delivery[]): Promise<Message[]> {
  const account = await findAccount(viewer.db, 'users.uid', viewer.uid);
  if (account?.disabledAt) return [];
  const profile = await readProfile(viewer);
  const unread = batch.map(({ content }) => Number(content)).filter((id) => isUnread(profile, id));

  const messages: Message[] = [];
  for (const notification of unread.length > 0 ? await findNotifications(viewer, unread) : []) {
    const { kind, tid, title, excerpt } = notification;
    const path = notificationPath(notification);
    if (kind !== 'reminder') {
      messages.push({ title: describeNotification(notification), body: excerpt ?? '', path });
      continue;
    }
    const task = await findTask(viewer, tid ?? '');
    const wall = task && !task.completedAt && dueIn(task, profile.zone);
    const body = wall && `Due: ${formatDue(wall, calendarOf(profile, Date.now()))}`;
    if (body) messages.push({ title: quote(title), body, path, isReminder: true });
  }
  return messages.reverse();
}

/** Sends each message, or one that sums up many, and stops at the first that fails. */
export async function pushEach(
  messages: Message[],
  push: (message: Message) => Promise<Outcome>,
): Promise<Outcome> {
  const summary = {
    title: countOf(messages.length, 'notification'),
    body: messages
      .slice(0, MOST_PUSHED)
      .map(({ title }) => title)
      .join('\n'),
    path: NOTIFICATIONS_PATH,
  };
  let outcome = DROPPED;
  for (const message of messages.length > MOST_PUSHED ? [summary] : messages) {
    outcome = await push(message);
    if (outcome.state !== 'sent') break;
  }
  return outcome;
}

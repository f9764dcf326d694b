import { msg, plural } from '@lingui/core/macro';
import { calendarOf } from '../../client/domain/dates/calendar';
import { formatDue } from '../../client/domain/dates/wording';
import { dueIn } from '../../client/domain/dates/zones';
import { word } from '../../client/domain/messages/i18n';
import type { Language } from '../../client/domain/messages/languages';
import { NOTIFICATIONS_PATH } from '../../client/domain/paths';
import {
  describeNotification,
  isUnread,
  notificationPath,
} from '../../client/domain/people/notifications';
import { quote } from '../../client/domain/values/text';
import { findAccount } from '../accounts/accounts';
import type { Delivery } from '../commands/enqueue';
import { loadReaderLanguage } from '../http/language';
import { findNotifications } from '../queries/users/notifications';
import { findTask } from '../queries/tasks/tasks';
import { readProfile } from '../queries/users/users';
import type { Viewer } from '../queries/viewer';
import { DROPPED, type Outcome } from './channel';

/** A notification as a push or a mail words it. */
export interface Alert {
  title: string;
  body: string;
  /** A click on the alert opens this page. */
  path: string;
  isReminder?: boolean;
}

/** Holds one user's alerts, and the language that they are in. */
export interface Alerts {
  language: Language;
  alerts: Alert[];
}

/** A bulk change notifies of each task, and a phone must not buzz for each. */
const MOST_PUSHED = 5;

/** Words a batch of notifications, but none that the user has read, or may no longer see. */
export async function readAlerts(viewer: Viewer, batch: Delivery[]): Promise<Alerts> {
  const account = await findAccount(viewer.db, 'users.uid', viewer.uid);
  const profile = await readProfile(viewer);
  const language = await loadReaderLanguage(profile);
  if (account?.disabledAt) return { language, alerts: [] };
  const unread = batch.map(({ content }) => Number(content)).filter((id) => isUnread(profile, id));

  const alerts: Alert[] = [];
  for (const notification of unread.length > 0 ? await findNotifications(viewer, unread) : []) {
    const { kind, tid, title, excerpt } = notification;
    const path = notificationPath(notification);
    if (kind !== 'reminder') {
      alerts.push({
        title: word(language, describeNotification(notification)),
        body: excerpt ?? '',
        path,
      });
      continue;
    }
    const task = await findTask(viewer, tid ?? '');
    const wall = task && !task.completedAt && dueIn(task, profile.zone);
    if (!wall) continue;
    const due = formatDue(wall, calendarOf(profile, Date.now(), language));
    const body = word(language, msg`Due: ${due}`);
    alerts.push({ title: quote(title, language), body, path, isReminder: true });
  }
  return { language, alerts: alerts.reverse() };
}

/** Sends each alert, or one that sums up many, and stops at the first that fails. */
export async function pushEach(
  { language, alerts }: Alerts,
  push: (alert: Alert) => Promise<Outcome>,
): Promise<Outcome> {
  const count = alerts.length;
  const summary = {
    title: word(
      language,
      msg`${plural(count, { one: '# notification', other: '# notifications' })}`,
    ),
    body: alerts
      .slice(0, MOST_PUSHED)
      .map(({ title }) => title)
      .join('\n'),
    path: NOTIFICATIONS_PATH,
  };
  let outcome = DROPPED;
  for (const alert of count > MOST_PUSHED ? [summary] : alerts) {
    outcome = await push(alert);
    if (outcome.state !== 'sent') break;
  }
  return outcome;
}

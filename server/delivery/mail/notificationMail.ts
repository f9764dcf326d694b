import { msg, plural } from '@lingui/core/macro';
import { word } from '../../../client/domain/messages/i18n';
import { NOTIFICATIONS_PATH } from '../../../client/domain/paths';
import { hasMail } from '../../base/settings';
import { readProfile } from '../../queries/users/users';
import type { Viewer } from '../../queries/viewer';
import { readAlerts } from '../alerts';
import { DROPPED, type Batch, type Channel } from '../channel';
import type { Letter } from './letter';
import { mail } from './smtp';
import { unsubscribeUrlFor } from './unsubscribe';

const MOST_LISTED = 50;

/** Notifications that are waiting together go in one mail, and so do reminders. */
export const notificationMailChannel: Channel = {
  batch: 500,
  isMail: true,
  async send({ database, settings }, batch, signal) {
    if (!hasMail(settings)) return DROPPED;
    const letters = await database.read(({ db }) =>
      lettersFor({ db, uid: batch[0].target }, settings.baseUrl, batch),
    );
    let outcome = DROPPED;
    for (const letter of letters) {
      outcome = await mail(settings, letter, signal);
      if (outcome.state !== 'sent') break;
    }
    return outcome;
  },
};

async function lettersFor(viewer: Viewer, baseUrl: string, batch: Batch): Promise<Letter[]> {
  const profile = await readProfile(viewer);
  const { language, alerts: all } = await readAlerts(viewer, batch);
  const letters: Letter[] = [];
  for (const kind of ['mailNotifications', 'mailReminders'] as const) {
    const areReminders = kind === 'mailReminders';
    const alerts = all.filter(({ isReminder = false }) => isReminder === areReminders);
    const [first] = alerts;
    if (!first || !profile.email || profile[kind] === 'off') continue;

    const subject = areReminders
      ? word(language, msg`Reminder: ${{ title: first.title }}`)
      : first.title;
    const more = alerts.length - 1;
    const listed = alerts
      .slice(0, MOST_LISTED)
      .map(({ title, body, path }) => ({ text: title, detail: body, url: baseUrl + path }));
    const rest =
      alerts.length > MOST_LISTED
        ? [{ text: word(language, msg`See all notifications`), url: baseUrl + NOTIFICATIONS_PATH }]
        : [];
    letters.push({
      to: profile.email,
      language,
      subject: more
        ? word(language, msg`${subject}, and ${plural(more, { other: '# more' })}`)
        : subject,
      paragraphs: [...listed, ...rest],
      unsubscribeUrl: await unsubscribeUrlFor(viewer, baseUrl, kind),
    });
  }
  return letters;
}

import { NOTIFICATIONS_PATH } from '../../../client/domain/paths';
import { formatCount } from '../../../client/domain/values/text';
import { hasMail } from '../../base/settings';
import { readProfile } from '../../queries/users/users';
import type { Viewer } from '../../queries/viewer';
import { DROPPED, type Batch, type Channel } from '../channel';
import { messagesFor } from '../messages';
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
  const [profile, all] = [await readProfile(viewer), await messagesFor(viewer, batch)];
  const letters: Letter[] = [];
  for (const kind of ['mailNotifications', 'mailReminders'] as const) {
    const areReminders = kind === 'mailReminders';
    const messages = all.filter(({ isReminder = false }) => isReminder === areReminders);
    const [first] = messages;
    if (!first || !profile.email || profile[kind] === 'off') continue;

    const more = messages.length > 1 ? `, and ${formatCount(messages.length - 1)} more` : '';
    const listed = messages
      .slice(0, MOST_LISTED)
      .map(({ title, body, path }) => ({ text: title, detail: body, url: baseUrl + path }));
    const rest =
      messages.length > MOST_LISTED
        ? [{ text: 'See all notifications', url: baseUrl + NOTIFICATIONS_PATH }]
        : [];
    letters.push({
      to: profile.email,
      subject: `${areReminders ? 'Reminder: ' : ''}${first.title}${more}`,
      paragraphs: [...listed, ...rest],
      unsubscribeUrl: await unsubscribeUrlFor(viewer, baseUrl, kind),
    });
  }
  return letters;
}

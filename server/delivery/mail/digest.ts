import { msg, plural } from '@lingui/core/macro';
import { calendarOf } from '../../../client/domain/dates/calendar';
import { formatDue } from '../../../client/domain/dates/wording';
import { dueIn, wallAt } from '../../../client/domain/dates/zones';
import { isForToday } from '../../../client/domain/lists/namedConditions';
import { LIST_START } from '../../../client/domain/lists/order';
import type { TaskQuery } from '../../../client/domain/lists/taskQuery';
import { word } from '../../../client/domain/messages/i18n';
import { taskPath, TODAY_PATH } from '../../../client/domain/paths';
import { findAccount } from '../../accounts/accounts';
import { hasMail } from '../../base/settings';
import { enqueue } from '../../commands/enqueue';
import { loadReaderLanguage } from '../../http/language';
import { readWithIndex, type IndexedViewer } from '../../queries/lists/indexedReads';
import { listProjects } from '../../queries/projects/projects';
import { countDue } from '../../queries/lists/dueCounts';
import { runQuery } from '../../queries/lists/taskQueries';
import { readProfile } from '../../queries/users/users';
import { readEpoch } from '../../queries/versions';
import { DROPPED, type Channel } from '../channel';
import type { DeliveryServices } from '../services';
import type { Letter } from './letter';
import { mail } from './smtp';
import { unsubscribeUrlFor } from './unsubscribe';

const MOST_LISTED = 50;
/** A digest that has missed the morning is left out. */
const NOON = '12:00';

/** Queues the digest of each user whose time has come. Of several processes, only one can mark the day. */
export async function enqueueDigests({ database, settings }: DeliveryServices): Promise<void> {
  if (!hasMail(settings)) return;
  const due = await database.read(async ({ db }) => {
    const found = [];
    const readers = db
      .selectFrom('users')
      .select(['uid', 'digestDay'])
      .where('preferences', 'like', '%"mailDigest":"__:00"%');
    for (const { uid, digestDay } of await readers.execute()) {
      const { zone, mailDigest } = await readProfile({ db, uid });
      const { day, time } = wallAt(Date.now(), zone);
      if (digestDay < day && time >= mailDigest && time < NOON) found.push({ uid, day });
    }
    return found;
  });

  for (const { uid, day } of due) {
    await database.write(async ({ db }) => {
      const marking = db
        .updateTable('users')
        .set({ digestDay: day })
        .where('uid', '=', uid)
        .where('digestDay', '<', day);
      if (await marking.returning('uid').executeTakeFirst())
        await enqueue(db, [{ channel: 'digest', target: uid, content: day }]);
    });
  }
}

export const digestChannel: Channel = {
  batch: 1,
  isMail: true,
  async send(services, [{ target: uid, content }], signal) {
    const { settings } = services;
    if (!hasMail(settings)) return DROPPED;
    const letter = await readWithIndex(services, uid, (viewer) =>
      digestOf(viewer, settings.baseUrl, JSON.parse(content) as string),
    );
    return letter ? mail(settings, letter, signal) : DROPPED;
  },
};

/** Lists what Today shows. There is no mail on a day without any. */
async function digestOf(
  viewer: IndexedViewer,
  baseUrl: string,
  day: string,
): Promise<Letter | undefined> {
  const [profile, account] = [
    await readProfile(viewer),
    await findAccount(viewer.db, 'users.uid', viewer.uid),
  ];
  const language = await loadReaderLanguage(profile);
  const calendar = calendarOf(profile, Date.now(), language);
  if (
    !account?.email ||
    account.disabledAt ||
    profile.mailDigest === 'off' ||
    calendar.today !== day
  )
    return undefined;

  const projects = await listProjects(viewer);
  const query: TaskQuery = {
    show: 'open',
    sort: 'due',
    zone: profile.zone,
    where: isForToday(day),
  };
  const { tasks } = await runQuery(
    viewer,
    { epoch: await readEpoch(viewer.db), projects },
    { query, after: LIST_START, limit: MOST_LISTED },
  );
  if (tasks.length === 0) return undefined;

  const listed = tasks.map((task) => {
    const wall = dueIn(task, profile.zone);
    const facts = [
      wall && formatDue(wall, calendar),
      projects.find(({ pid }) => pid === task.pid)?.name,
    ];
    return {
      text: task.descr,
      detail: facts.filter(Boolean).join(' · '),
      url: baseUrl + taskPath(task.pid, task.tid),
    };
  });
  const { count } = await countDue(viewer, profile.zone);
  return {
    to: account.email,
    language,
    subject: word(language, msg`${plural(count, { one: '# task', other: '# tasks' })} for today`),
    paragraphs: [...listed, { text: word(language, msg`Open Today`), url: baseUrl + TODAY_PATH }],
    unsubscribeUrl: await unsubscribeUrlFor(viewer, baseUrl, 'mailDigest'),
  };
}

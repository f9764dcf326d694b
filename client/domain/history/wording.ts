import { msg } from '@lingui/core/macro';
import { word, type Message } from '../messages/i18n';
import { formatList, quote, shorten } from '../values/text';
import { isDeparture, type Fields, type HistoryEntry } from './entries';
import { formatDueOf, listFieldSentences, type WordingContext } from './fieldWording';
import { added } from './lists';
import { listProjectSentences } from './projectWording';

/**
 * Gives a text such as "Ana completed this task and changed the notes". Each change is a whole
 * sentence, in which `actor` is empty after the first. A translation can `select` on two more values:
 * `isFirst`, and `isYou` for a verb that must agree with "You".
 */
export function describeEntry(entry: HistoryEntry, context: WordingContext): string {
  const { language, uid } = context.calendar;
  const isYou = Boolean(context.saysYou) && entry.actor === uid;
  const name = isYou ? word(language, msg`You`) : entry.actorName;
  const sentences = listSentences(entry, context).filter((each) => each !== false);
  const texts = sentences.map((sentence, index) => {
    const isFirst = index === 0;
    const values = { ...sentence.values, actor: isFirst ? name : '', isFirst, isYou };
    return word(language, { ...sentence, values }).trim();
  });
  return formatList(texts, language) || name;
}

function listSentences(entry: HistoryEntry, context: WordingContext): (Message | false)[] {
  const { calendar } = context;
  const { language } = calendar;
  if (isDeparture(entry))
    return [describeMove(entry, quote(entry.previous.descr ?? '', language), context)];
  if (!entry.tid) return listProjectSentences(entry, language);

  const { actorName: actor, type, previous, current } = entry;
  const task = context.namesTask
    ? quote(entry.title ?? '', language)
    : word(language, msg`this task`);
  if (Object.keys(previous).length === 0) return [describeCommand(entry, task)];
  const [from, to] = [formatDueOf(previous, calendar), formatDueOf(current, calendar)];
  if (type === 'task/complete' && from)
    return [msg`${actor} completed ${task} for ${from}, and it is next due ${to}`];
  if (type === 'task/rewind' && to) return [msg`${actor} reopened ${task} for ${to}`];
  const changes = listTaskChanges(entry, task, context);
  return changes.some(Boolean) ? changes : [msg`${actor} edited ${task}`];
}

/** Words an entry that holds no earlier values. */
function describeCommand({ actorName: actor, type }: HistoryEntry, task: string): Message {
  const sentences: Record<string, Message> = {
    'task/create': msg`${actor} added ${task}`,
    'project/duplicate': msg`${actor} copied ${task}`,
    'task/duplicate': msg`${actor} copied ${task}`,
    'comment/create': msg`${actor} commented on ${task}`,
    'comment/edit': msg`${actor} edited a comment on ${task}`,
    'comment/delete': msg`${actor} deleted a comment on ${task}`,
    'comment/restore': msg`${actor} restored a comment on ${task}`,
  };
  return sentences[type] ?? msg`${actor} changed ${task}`;
}

function listTaskChanges(
  entry: HistoryEntry,
  task: string,
  context: WordingContext,
): (Message | false)[] {
  const { actorName: actor, previous, current } = entry;
  const {
    namesTask,
    calendar: { language },
  } = context;
  const [oldTitle, newTitle] = [shorten(previous.descr ?? ''), shorten(current.descr ?? '')];
  const labels = (a: Fields, b: Fields) => added(a.labels, b.labels, String).map(shorten);
  const files = (a: Fields, b: Fields) =>
    added(a.attachments, b.attachments, ({ aid }) => aid).map(({ name }) => shorten(name));
  const blockers = (a: Fields, b: Fields) =>
    added(a.blockedBy, b.blockedBy, String).map((tid) => {
      const title = context.titleOf?.(tid);
      return title ? quote(title, language) : word(language, msg`another task`);
    });
  return [
    'deletedAt' in previous &&
      (current.deletedAt ? msg`${actor} deleted ${task}` : msg`${actor} restored ${task}`),
    'completedAt' in previous &&
      (current.completedAt ? msg`${actor} completed ${task}` : msg`${actor} reopened ${task}`),
    'descr' in previous && msg`${actor} renamed “${oldTitle}” to “${newTitle}”`,
    'notes' in previous &&
      (namesTask ? msg`${actor} changed the notes of ${task}` : msg`${actor} changed the notes`),
    ...listFieldSentences(entry, task, context),
    ...labels(previous, current).map((name) =>
      namesTask
        ? msg`${actor} added the label “${name}” on ${task}`
        : msg`${actor} added the label “${name}”`,
    ),
    ...labels(current, previous).map((name) =>
      namesTask
        ? msg`${actor} removed the label “${name}” on ${task}`
        : msg`${actor} removed the label “${name}”`,
    ),
    ...blockers(previous, current).map((other) => msg`${actor} made ${task} wait for ${other}`),
    ...blockers(current, previous).map(
      (other) => msg`${actor} stopped ${task} waiting for ${other}`,
    ),
    ...files(previous, current).map((name) =>
      namesTask ? msg`${actor} attached “${name}” on ${task}` : msg`${actor} attached “${name}”`,
    ),
    ...files(current, previous).map((name) =>
      namesTask
        ? msg`${actor} deleted the file “${name}” on ${task}`
        : msg`${actor} deleted the file “${name}”`,
    ),
    describeMove(entry, task, context),
  ];
}

function describeMove(
  { actorName: actor, pid, previous, current }: HistoryEntry,
  task: string,
  { projects, calendar: { language } }: WordingContext,
): Message | false {
  const namePlace = (fields: Fields) => {
    const project = projects.find((each) => each.pid === (fields.pid ?? pid));
    const place =
      'pid' in fields ? project : project?.sections.find(({ sid }) => sid === fields.section);
    if (place) return quote(place.name, language);
    if ('pid' in fields) return word(language, msg`another project`);
    return word(language, fields.section ? msg`a deleted section` : msg`no section`);
  };
  if ('pid' in previous || 'section' in previous) {
    const [from, to] = [namePlace(previous), namePlace(current)];
    return msg`${actor} moved ${task} from ${from} to ${to}`;
  }
  if ('parent' in previous)
    return current.parent
      ? msg`${actor} moved ${task} under another task`
      : msg`${actor} moved ${task} out of its parent`;
  return 'rank' in previous && msg`${actor} moved ${task} within the list`;
}

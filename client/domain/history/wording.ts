import { formatDate, formatDuration, formatTime, type Calendar } from '../dates/wording';
import { dueIn } from '../dates/zones';
import { describeRepeat } from '../repeats/wording';
import type { Project } from '../rows';
import { capitalized, quote } from '../values/text';
import { isDeparture, type Fields, type HistoryEntry } from './entries';
import { added, inWords } from './lists';
import { projectPhrases } from './projectWording';

export interface WordingContext {
  calendar: Calendar;
  /** Places and people are named from these projects, which the reader may see. */
  projects: Project[];
  /** Returns the title of a task, if the reader has it at hand. */
  titleOf?: (tid: string) => string | undefined;
  /** This is false beside the task itself, where "this task" is enough. */
  namesTask: boolean;
}

const PLAIN_DEEDS: Record<string, string> = {
  'task/create': 'added',
  'project/duplicate': 'copied',
  'task/duplicate': 'copied',
  'comment/create': 'commented on',
  'comment/edit': 'edited a comment on',
  'comment/delete': 'deleted a comment on',
  'comment/restore': 'restored a comment on',
};

/** Gives a sentence such as "Ana changed the priority from Low to Urgent". */
export function describeEntry(entry: HistoryEntry, scene: WordingContext): string {
  if (isDeparture(entry))
    return `${entry.actorName} ${movePhrase(entry, quote(entry.previous.descr ?? ''), scene) || ''}`;
  const phrases = entry.tid ? taskPhrases(entry, scene) : projectPhrases(entry);
  return `${entry.actorName} ${inWords(phrases.filter((phrase) => phrase !== false))}`;
}

function taskPhrases(entry: HistoryEntry, scene: WordingContext): (string | false)[] {
  const { type, previous, current } = entry;
  const it = scene.namesTask ? quote(entry.title ?? '') : 'this task';
  const of = scene.namesTask ? ` of ${it}` : '';
  const deed = PLAIN_DEEDS[type];
  if (Object.keys(previous).length === 0) return [`${deed ?? 'changed'} ${it}`];

  const value = (noun: string, word: (fields: Fields) => string | undefined) => {
    const [from, to] = [word(previous), word(current)];
    if (from === to) return false;
    if (!to) return `removed the ${noun}${of}, which was ${from ?? ''}`;
    return from
      ? `changed the ${noun}${of} from ${from} to ${to}`
      : `set the ${noun}${of} to ${to}`;
  };
  const due = (fields: Fields) => dueWords(fields, scene.calendar);
  if (type === 'task/complete' && previous.due)
    return [`completed ${it} for ${due(previous) ?? ''}, and it is next due ${due(current) ?? ''}`];

  if (type === 'task/rewind' && current.due) return [`reopened ${it} for ${due(current) ?? ''}`];

  const on = scene.namesTask ? ` on ${it}` : '';
  const labels = (a: Fields, b: Fields) =>
    added(a.labels, b.labels, (name) => name).map((name) => quote(name));
  const files = (a: Fields, b: Fields) =>
    added(a.attachments, b.attachments, ({ aid }) => aid).map(({ name }) => quote(name));
  const blockers = (a: Fields, b: Fields) =>
    added(a.blockedBy, b.blockedBy, (tid) => tid).map((tid) => {
      const title = scene.titleOf?.(tid);
      return title ? quote(title) : 'another task';
    });
  const phrases: (string | false)[] = [
    'deletedAt' in previous && `${current.deletedAt ? 'deleted' : 'restored'} ${it}`,
    'completedAt' in previous && `${current.completedAt ? 'completed' : 'reopened'} ${it}`,
    'descr' in previous &&
      `renamed ${quote(previous.descr ?? '')} to ${quote(current.descr ?? '')}`,
    'notes' in previous && `changed the notes${of}`,
    value('start', ({ start }) => (start ? formatDate(start, scene.calendar) : undefined)),
    value('date', due),
    value('length', ({ duration }) =>
      duration ? formatDuration(duration, scene.calendar.language) : undefined,
    ),
    value('repeat', (fields) => repeatWords(fields, scene.calendar)),
    value('priority', ({ priority }) => (priority ? capitalized(priority) : undefined)),
    value('assignee', ({ assignee }) => (assignee ? nameOf(assignee, scene) : undefined)),
    ...labels(previous, current).map((name) => `added the label ${name}${on}`),
    ...labels(current, previous).map((name) => `removed the label ${name}${on}`),
    ...blockers(previous, current).map((name) => `made ${it} wait for ${name}`),
    ...blockers(current, previous).map((name) => `stopped ${it} waiting for ${name}`),
    ...files(previous, current).map((name) => `attached ${name}${on}`),
    ...files(current, previous).map((name) => `deleted the file ${name}${on}`),
    movePhrase(entry, it, scene),
  ];
  return phrases.some(Boolean) ? phrases : [`edited ${it}`];
}

function movePhrase(
  { pid, previous, current }: HistoryEntry,
  it: string,
  { projects }: WordingContext,
) {
  const placeOf = (fields: Fields) => {
    const project = projects.find((each) => each.pid === (fields.pid ?? pid));
    if ('pid' in fields) return project ? quote(project.name) : 'another project';
    const name = project?.sections.find(({ sid }) => sid === fields.section)?.name;
    return name ? quote(name) : fields.section ? 'a deleted section' : 'no section';
  };
  if ('pid' in previous || 'section' in previous)
    return `moved ${it} from ${placeOf(previous)} to ${placeOf(current)}`;
  if ('parent' in previous)
    return current.parent ? `moved ${it} under another task` : `moved ${it} out of its parent`;
  return 'rank' in previous && `moved ${it} within the list`;
}

function dueWords({ due = null, dueTime = null, dueZone = null }: Fields, calendar: Calendar) {
  const wall = dueIn({ due, dueTime, dueZone }, calendar.zone);
  if (!wall) return undefined;
  return `${formatDate(wall.day, calendar)} ${wall.time && formatTime(wall.time, calendar)}`.trim();
}

function repeatWords(
  { repeat, repeatStart = null, repeatFrom = 'due' }: Fields,
  calendar: Calendar,
) {
  return repeat ? quote(describeRepeat({ repeat, repeatStart, repeatFrom }, calendar)) : undefined;
}

function nameOf(uid: string, { projects }: WordingContext): string {
  const members = projects.flatMap((project) => project.members);
  return members.find((member) => member.uid === uid)?.name ?? 'a former member';
}

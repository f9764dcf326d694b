import { msg } from '@lingui/core/macro';
import { formatDate, formatDateTime, formatDuration, type Calendar } from '../dates/wording';
import { dueIn } from '../dates/zones';
import { word, type Message } from '../messages/i18n';
import { describeRepeat } from '../repeats/wording';
import type { Project } from '../rows';
import { PRIORITY_NAMES } from '../tasks/priorityNames';
import { quote } from '../values/text';
import type { Fields, HistoryEntry } from './entries';

export interface WordingContext {
  calendar: Calendar;
  /** Places and people are named from these projects, which the reader may see. */
  projects: Project[];
  /** Returns the title of a task, if the reader has it at hand. */
  titleOf?: (tid: string) => string | undefined;
  /** This is false beside the task itself, where "this task" is enough. */
  namesTask: boolean;
  /** The reader's own changes begin with "You" instead of their name. */
  saysYou?: boolean;
}

type Sentences = Record<'set' | 'changed' | 'removed', [besideTask: Message, namingTask: Message]>;

interface FieldWording {
  format(fields: Fields, context: WordingContext): string | null | undefined;
  sentences(actor: string, task: string, from: string, to: string): Sentences;
}

const FIELDS: FieldWording[] = [
  {
    format: ({ start }, { calendar }) => start && formatDate(start, calendar),
    sentences: (actor, task, from, to) => ({
      set: [msg`${actor} set the start to ${to}`, msg`${actor} set the start of ${task} to ${to}`],
      changed: [
        msg`${actor} changed the start from ${from} to ${to}`,
        msg`${actor} changed the start of ${task} from ${from} to ${to}`,
      ],
      removed: [
        msg`${actor} removed the start, which was ${from}`,
        msg`${actor} removed the start of ${task}, which was ${from}`,
      ],
    }),
  },
  {
    format: (fields, { calendar }) => formatDueOf(fields, calendar),
    sentences: (actor, task, from, to) => ({
      set: [msg`${actor} set the date to ${to}`, msg`${actor} set the date of ${task} to ${to}`],
      changed: [
        msg`${actor} changed the date from ${from} to ${to}`,
        msg`${actor} changed the date of ${task} from ${from} to ${to}`,
      ],
      removed: [
        msg`${actor} removed the date, which was ${from}`,
        msg`${actor} removed the date of ${task}, which was ${from}`,
      ],
    }),
  },
  {
    format: ({ duration }, { calendar }) =>
      duration ? formatDuration(duration, calendar.language) : null,
    sentences: (actor, task, from, to) => ({
      set: [
        msg`${actor} set the length to ${to}`,
        msg`${actor} set the length of ${task} to ${to}`,
      ],
      changed: [
        msg`${actor} changed the length from ${from} to ${to}`,
        msg`${actor} changed the length of ${task} from ${from} to ${to}`,
      ],
      removed: [
        msg`${actor} removed the length, which was ${from}`,
        msg`${actor} removed the length of ${task}, which was ${from}`,
      ],
    }),
  },
  {
    format: ({ repeat, repeatStart = null, repeatFrom = 'due' }, { calendar }) =>
      repeat &&
      quote(describeRepeat({ repeat, repeatStart, repeatFrom }, calendar), calendar.language),
    sentences: (actor, task, from, to) => ({
      set: [
        msg`${actor} set the repeat to ${to}`,
        msg`${actor} set the repeat of ${task} to ${to}`,
      ],
      changed: [
        msg`${actor} changed the repeat from ${from} to ${to}`,
        msg`${actor} changed the repeat of ${task} from ${from} to ${to}`,
      ],
      removed: [
        msg`${actor} removed the repeat, which was ${from}`,
        msg`${actor} removed the repeat of ${task}, which was ${from}`,
      ],
    }),
  },
  {
    format: ({ priority }, { calendar }) =>
      priority && word(calendar.language, PRIORITY_NAMES[priority]),
    sentences: (actor, task, from, to) => ({
      set: [
        msg`${actor} set the priority to ${to}`,
        msg`${actor} set the priority of ${task} to ${to}`,
      ],
      changed: [
        msg`${actor} changed the priority from ${from} to ${to}`,
        msg`${actor} changed the priority of ${task} from ${from} to ${to}`,
      ],
      removed: [
        msg`${actor} removed the priority, which was ${from}`,
        msg`${actor} removed the priority of ${task}, which was ${from}`,
      ],
    }),
  },
  {
    format: ({ assignee }, context) => assignee && nameMember(assignee, context),
    sentences: (actor, task, from, to) => ({
      set: [
        msg`${actor} set the assignee to ${to}`,
        msg`${actor} set the assignee of ${task} to ${to}`,
      ],
      changed: [
        msg`${actor} changed the assignee from ${from} to ${to}`,
        msg`${actor} changed the assignee of ${task} from ${from} to ${to}`,
      ],
      removed: [
        msg`${actor} removed the assignee, which was ${from}`,
        msg`${actor} removed the assignee of ${task}, which was ${from}`,
      ],
    }),
  },
];

/** Says which of a task's single values were set, changed or removed. */
export function listFieldSentences(
  { actorName, previous, current }: HistoryEntry,
  task: string,
  context: WordingContext,
): Message[] {
  return FIELDS.flatMap((field) => {
    const [from, to] = [
      field.format(previous, context) ?? '',
      field.format(current, context) ?? '',
    ];
    if (from === to) return [];
    const { set, changed, removed } = field.sentences(actorName, task, from, to);
    const [besideTask, namingTask] = !from ? set : to ? changed : removed;
    return context.namesTask ? namingTask : besideTask;
  });
}

export function formatDueOf(
  { due = null, dueTime = null, dueZone = null }: Fields,
  calendar: Calendar,
): string {
  const wall = dueIn({ due, dueTime, dueZone }, calendar.zone);
  return wall ? formatDateTime(wall, calendar) : '';
}

function nameMember(uid: string, { projects, calendar }: WordingContext): string {
  const member = projects.flatMap(({ members }) => members).find((each) => each.uid === uid);
  return member?.name ?? word(calendar.language, msg`a former member`);
}

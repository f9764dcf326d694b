import { msg } from '@lingui/core/macro';
import {
  formatDate,
  formatDue,
  formatDuration,
  formatTime,
  type Calendar,
} from '../../dates/wording';
import { dueIn } from '../../dates/zones';
import { word, type Message } from '../../messages/i18n';
import { ENGLISH, type Language } from '../../messages/languages';
import { describeRepeat } from '../../repeats/wording';
import type { Project, Task } from '../../rows';
import { PRIORITY_NAMES } from '../../tasks/priorityNames';
import { describeReminder } from '../../tasks/reminders';
import { formatList, quote, shorten } from '../../values/text';
import { isEqual } from '../changes';
import type { Context } from '../effect';
import { liveProject, readCalendar } from '../lookups';
import { ask, type Reading } from '../questions';

/** Says what an edit does to a task, in a sentence for each thing that it changes. */
export function* wordEdit(
  before: Task,
  changed: Partial<Task>,
  context: Context,
): Reading<Message> {
  const { language = ENGLISH } = context;
  const after = { ...before, ...changed };
  const name = shorten(after.descr);
  const differs = (...fields: (keyof Task)[]) =>
    fields.some((field) => !isEqual(before[field], after[field]));
  const onlyIn = (task: Task, other: Task) =>
    task.labels.filter((label) => !other.labels.includes(label));

  const sentences = [
    differs('descr') && msg`Renamed “${{ previous: shorten(before.descr) }}” to “${name}”`,
    differs('start', 'due', 'dueTime', 'dueZone', 'duration', 'repeat', 'repeatFrom') &&
      wordSchedule(before, after, yield* readCalendar(context)),
    differs('priority') &&
      (after.priority
        ? msg`Set the priority of “${name}” to ${{ priority: word(language, PRIORITY_NAMES[after.priority]) }}`
        : msg`Removed the priority of “${name}”`),
    differs('assignee') && (yield* wordAssignee(after)),
    differs('labels') && wordLabels(after, onlyIn(after, before), onlyIn(before, after), context),
    differs('blockedBy') && msg`Changed what “${name}” waits for`,
    differs('notes') &&
      (after.notes ? msg`Changed the notes of “${name}”` : msg`Removed the notes of “${name}”`),
  ];
  return joinSentences(sentences, language) ?? msg`Edited “${name}”`;
}

export function wordProjectEdit(
  before: Project,
  changed: Partial<Project>,
  { language }: Context,
): Message {
  const name = shorten(changed.name ?? before.name);
  const sentences = [
    changed.name !== undefined && msg`Renamed “${{ previous: shorten(before.name) }}” to “${name}”`,
    changed.descr !== undefined && msg`Changed the description of “${name}”`,
    changed.color !== undefined && msg`Changed the colour of “${name}”`,
  ];
  return joinSentences(sentences, language) ?? msg`Edited “${name}”`;
}

export function* wordReminder(
  { descr, dueTime }: Task,
  minutes: number | null,
  context: Context,
): Reading<Message> {
  const name = shorten(descr);
  if (minutes === null) return msg`Removed the reminder for “${name}”`;
  const calendar = yield* readCalendar(context);
  const allDayAt = formatTime((yield* ask('profile', false)).reminderTime, calendar);
  const when = describeReminder(minutes, calendar.language, dueTime ? undefined : allDayAt);
  return msg`Set the reminder of “${name}” to “${when}”`;
}

export function wordLabels(
  { descr }: Task,
  added: string[],
  removed: string[],
  { language = ENGLISH }: Context,
): Message {
  const name = shorten(descr);
  const quoted = [...added, ...removed].map((label) => quote(label, language));
  const labels = formatList(quoted, language);
  if (added.length > 0 && removed.length === 0) return msg`Labelled “${name}” with ${labels}`;
  if (removed.length > 0 && added.length === 0) return msg`Removed ${labels} from “${name}”`;
  return msg`Changed the labels of “${name}”`;
}

/** The fields of a schedule bring each other along, so the one that leads speaks for them all. */
function wordSchedule(before: Task, after: Task, calendar: Calendar): Message {
  const { language } = calendar;
  const { start, duration, repeat } = after;
  const name = shorten(after.descr);
  const due = dueIn(after, calendar.zone);
  if (before.due && !due) return msg`Removed the date of “${name}”`;
  if (before.repeat && !repeat) return msg`“${name}” no longer repeats`;
  if (repeat && (repeat !== before.repeat || after.repeatFrom !== before.repeatFrom)) {
    const rule = shorten(describeRepeat({ ...after, repeat }, calendar));
    return msg`Set the repeat of “${name}” to “${rule}”`;
  }

  const length = duration ? formatDuration(duration, language) : '';
  // All of where the task now lies is said, since a drag can land a day off unnoticed.
  if (
    due &&
    (['due', 'dueTime', 'dueZone'] as const).some((field) => before[field] !== after[field])
  ) {
    const to = formatDue(due, calendar);
    const from = start && start < due.day && formatDate(start, calendar);
    const when = from ? word(language, msg`${from} – ${to}`) : to;
    const scheduled = length
      ? msg`Scheduled “${name}” for ${when}, ${length}`
      : msg`Scheduled “${name}” for ${when}`;
    if (!repeat || after.dueTime === before.dueTime) return scheduled;
    return appendSentence(scheduled, msg`The time applies to every repeat`, language);
  }
  if (start !== before.start)
    return start
      ? msg`Set the start of “${name}” to ${{ date: formatDate(start, calendar) }}`
      : msg`Removed the start of “${name}”`;
  return length
    ? msg`Set the length of “${name}” to ${length}`
    : msg`Removed the length of “${name}”`;
}

function* wordAssignee({ pid, descr, assignee }: Task): Reading<Message> {
  const name = shorten(descr);
  const person = (yield* liveProject(pid)).members.find(({ uid }) => uid === assignee)?.name;
  return person === undefined ? msg`Unassigned “${name}”` : msg`Assigned “${name}” to ${person}`;
}

function joinSentences(sentences: (Message | false)[], language = ENGLISH): Message | undefined {
  const [first, ...others] = sentences.filter((each) => each !== false);
  return first && others.reduce((text, next) => appendSentence(text, next, language), first);
}

function appendSentence(text: Message, next: Message, language: Language): Message {
  const [first, second] = [word(language, text), word(language, next)];
  return msg({
    message: `${first}. ${second}`,
    comment: 'Joins two sentences of a toast, which have no full stops of their own.',
  });
}

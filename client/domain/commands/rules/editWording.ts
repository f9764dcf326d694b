import { calendarOf } from '../../dates/calendar';
import {
  formatDate,
  formatDue,
  formatDuration,
  formatTime,
  type Calendar,
} from '../../dates/wording';
import { dueIn } from '../../dates/zones';
import { inWords } from '../../history/lists';
import { describeRepeat } from '../../repeats/wording';
import type { Project, Task } from '../../rows';
import { describeReminder } from '../../tasks/reminders';
import { capitalized, quote } from '../../values/text';
import { isEqual } from '../changes';
import { liveProject } from '../lookups';
import { ask, type Reading } from '../questions';

/** Says what an edit does to a task, in a sentence for each thing that it changes. */
export function* wordEdit(before: Task, changed: Partial<Task>, now: string): Reading<string> {
  const after = { ...before, ...changed };
  const title = quote(after.descr);
  const differs = (...fields: (keyof Task)[]) =>
    fields.some((field) => !isEqual(before[field], after[field]));
  const onlyIn = (task: Task, other: Task) =>
    task.labels.filter((label) => !other.labels.includes(label));

  const sentences = [
    differs('descr') && `Renamed ${quote(before.descr)} to ${title}`,
    differs('start', 'due', 'dueTime', 'dueZone', 'duration', 'repeat', 'repeatFrom') &&
      wordSchedule(before, after, calendarOf(yield* ask('profile', false), Date.parse(now))),
    differs('priority') &&
      (after.priority
        ? `Set the priority of ${title} to ${capitalized(after.priority)}`
        : `Removed the priority of ${title}`),
    differs('assignee') && (yield* wordAssignee(after)),
    differs('labels') && wordLabels(after, onlyIn(after, before), onlyIn(before, after)),
    differs('blockedBy') && `Changed what ${title} waits for`,
    differs('notes') &&
      (after.notes ? `Changed the notes of ${title}` : `Removed the notes of ${title}`),
  ];
  return sentences.filter(Boolean).join('. ') || `Edited ${title}`;
}

export function wordProjectEdit(before: Project, { name, descr, color }: Partial<Project>): string {
  const title = quote(name ?? before.name);
  const sentences = [
    name !== undefined && `Renamed ${quote(before.name)} to ${title}`,
    descr !== undefined && `Changed the description of ${title}`,
    color !== undefined && `Changed the colour of ${title}`,
  ];
  return sentences.filter(Boolean).join('. ') || `Edited ${title}`;
}

export function* wordReminder(
  { descr, dueTime }: Task,
  minutes: number | null,
  now: string,
): Reading<string> {
  if (minutes === null) return `Removed the reminder for ${quote(descr)}`;
  const profile = yield* ask('profile', false);
  const calendar = calendarOf(profile, Date.parse(now));
  const allDayAt = formatTime(profile.reminderTime, calendar);
  const when = describeReminder(minutes, calendar.language, dueTime ? undefined : allDayAt);
  return `Set the reminder of ${quote(descr)} to ${quote(when)}`;
}

export function wordLabels({ descr }: Task, added: string[], removed: string[]): string {
  const [title, names] = [quote(descr), inWords([...added, ...removed].map((name) => quote(name)))];
  if (added.length > 0 && removed.length === 0) return `Labelled ${title} with ${names}`;
  if (removed.length > 0 && added.length === 0) return `Removed ${names} from ${title}`;
  return `Changed the labels of ${title}`;
}

/** The fields of a schedule bring each other along, so the one that leads speaks for them all. */
function wordSchedule(before: Task, after: Task, calendar: Calendar): string {
  const { start, duration, repeat } = after;
  const title = quote(after.descr);
  const due = dueIn(after, calendar.zone);
  if (before.due && !due) return `Removed the date of ${title}`;
  if (before.repeat && !repeat) return `${title} no longer repeats`;
  if (repeat && (repeat !== before.repeat || after.repeatFrom !== before.repeatFrom))
    return `Set the repeat of ${title} to ${quote(describeRepeat({ ...after, repeat }, calendar))}`;

  // All of where the task now lies is said, since a drag can land a day off unnoticed.
  if (
    due &&
    (['due', 'dueTime', 'dueZone'] as const).some((name) => before[name] !== after[name])
  ) {
    const from = start && start < due.day ? `${formatDate(start, calendar)} – ` : '';
    const length = duration ? `, ${formatDuration(duration, calendar.language)}` : '';
    const series =
      repeat && after.dueTime !== before.dueTime ? '. The time applies to every repeat' : '';
    return `Scheduled ${title} for ${from}${formatDue(due, calendar)}${length}${series}`;
  }
  if (start !== before.start)
    return start
      ? `Set the start of ${title} to ${formatDate(start, calendar)}`
      : `Removed the start of ${title}`;
  return duration
    ? `Set the length of ${title} to ${formatDuration(duration, calendar.language)}`
    : `Removed the length of ${title}`;
}

function* wordAssignee({ pid, descr, assignee }: Task): Reading<string> {
  const member = (yield* liveProject(pid)).members.find(({ uid }) => uid === assignee);
  return member ? `Assigned ${quote(descr)} to ${member.name}` : `Unassigned ${quote(descr)}`;
}

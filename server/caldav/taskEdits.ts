import * as v from 'valibot';
import type { Args } from '../../client/domain/commands/commandTypes';
import { addDays } from '../../client/domain/dates/days';
import { dueIn } from '../../client/domain/dates/zones';
import { LIMITS } from '../../client/domain/limits';
import { hasPattern, occurrenceAfter } from '../../client/domain/repeats/occurrences';
import { readRule, writeRule } from '../../client/domain/repeats/rule';
import type { Schedule, Task } from '../../client/domain/rows';
import { RepeatRule } from '../../client/domain/values/schemas';
import { asDue, isSameTime, type Time } from '../icalendar/readTimes';
import type { Todo } from '../icalendar/readTodo';
import { remainingRule } from '../icalendar/series';
import { isEdited, type Comparison } from './comparison';
import type { Field } from './kept';

export type Edits = Omit<Args<'task/edit'>, 'tid' | 'was'>;

/** Returns the edits of the fields that depend on no other. What is over a limit is cut to fit. */
export function plainEdits(comparison: Comparison, task: Pick<Task, 'labels'>): Edits {
  const { sent, served, known } = comparison;
  const edited = (field: Field) => isEdited(field, comparison);
  // Apps show 1 to 4 alike, and Planify writes all of them back as 1.
  const isRewritten = served.priority === 'high' && sent.priority === 'urgent';
  // Labels that others have added or removed in the meantime stay so.
  const [sentLabels, knownLabels] = [new Set(sent.labels), new Set(known.labels)];
  const labels = [
    ...task.labels.filter((label) => sentLabels.has(label) || !knownLabels.has(label)),
    ...sent.labels.filter((label) => !knownLabels.has(label)),
  ];
  return {
    ...(edited('descr') && { descr: titleOf(sent.descr) }),
    ...(edited('notes') && { notes: cutTo(LIMITS.longTextCharacters, sent.notes) }),
    ...(edited('priority') && !isRewritten && { priority: sent.priority }),
    ...(edited('duration') && { duration: sent.duration }),
    ...(edited('labels') && {
      labels: [...new Set(labels.map(titleOf))].slice(0, LIMITS.taskLabels),
    }),
  };
}

/** With `isOneOccurrence`, a new date leaves the series where it is, as it does on the web. */
export function scheduleEdits(
  comparison: Comparison,
  task: Schedule,
  isOneOccurrence = false,
): Edits {
  const { sent } = comparison;
  const edited = (field: Field) => isEdited(field, comparison);
  const edits: Edits = edited('due') ? asDue(sent.due) : {};
  const due = edits.due === undefined ? task.due : edits.due;

  if (
    due &&
    (edited('repeat') || (due !== task.due && !isOneOccurrence && leavesSeries(task, due)))
  ) {
    const rule = edited('repeat') ? sent.repeat : writeRule(remainingRule(task));
    edits.repeat = rule && canFollow(rule, due) ? rule : null;
  }
  if (edited('start')) {
    const isRepeating = Boolean(edits.repeat === undefined ? task.repeat : edits.repeat);
    // iCalendar wants a DTSTART with each rule, so one that equals DUE defers nothing.
    const isFormality = isRepeating && !task.start && isSameTime(sent.begins, sent.due);
    const day = isFormality ? null : (beginningIn(sent)?.day ?? null);
    edits.start = day && due && day > due ? due : day;
  }
  return edits;
}

/** Returns when a to-do begins, by the clock of the zone in which it is due. */
export function beginningIn({ begins, due }: Todo): Time | null {
  const wall = begins?.time && due?.zone && dueIn(asDue(begins), due.zone);
  return wall ? { ...wall, zone: due.zone } : begins;
}

export function titleOf(text: string): string {
  return cutTo(LIMITS.titleCharacters, text.trim()).trim() || 'Untitled';
}

/** In iCalendar a series runs from its task's date, so a date off the series begins a new one. */
function leavesSeries({ repeat, repeatStart }: Schedule, due: string): boolean {
  if (!repeat || !repeatStart) return false;
  const isCounted = Boolean(readRule(repeat).COUNT);
  return isCounted || occurrenceAfter(repeat, repeatStart, addDays(due, -1)) !== due;
}

function canFollow(rule: string, due: string): boolean {
  if (!v.is(RepeatRule, rule)) return false;
  return hasPattern(rule, due) && occurrenceAfter(rule, due, addDays(due, -1)) !== null;
}

function cutTo(characters: number, text: string): string {
  return text.length <= characters ? text : Array.from(text).slice(0, characters).join('');
}

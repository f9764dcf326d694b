import { addDays } from '../dates/days';
import { END, type Condition } from './conditions';

// Pages, counts, filters, mail and assistants all use these, so they cannot disagree.

export const HAS_DUE_DATE: Condition = ['due', '', END];
export const IS_TOP_LEVEL: Condition = ['not', ['is', 'subtask']];

/** Nobody ticked a task that was copied as completed, so the logbook leaves it out. */
export const IS_IN_LOGBOOK: Condition = ['not', ['is', 'copiedAsCompleted']];

/** Today holds what is due by the end of the day, and what has started. */
export function isForToday(today: string): Condition {
  return ['or', isDueBy(today), ['start', '', today + END]];
}

export function isUpcoming(today: string): Condition {
  return ['due', addDays(today, 1), END];
}

/** An open task is overdue once its time has passed, or its day if it has no time. */
export function isOverdue({ today, time }: { today: string; time: string }): Condition {
  return ['and', isDueBefore(today + time), ['not', ['is', 'completed']]];
}

export function isDueOn(day: string): Condition {
  return ['due', day, day + END];
}

export function isDueBy(day: string): Condition {
  return isDueBefore(day + END);
}

/** `moment` is a day, with or without `HH:MM`. */
export function isDueBefore(moment: string): Condition {
  return ['due', '', moment];
}

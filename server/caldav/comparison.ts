import { isEqual } from '../../client/domain/commands/changes';
import { isSameTime } from '../icalendar/readTimes';
import type { Todo } from '../icalendar/readTodo';
import type { Field } from './kept';

/** Holds three readings of one to-do. Each is read the same way, so only real edits differ. */
export interface Comparison {
  sent: Todo;
  /** This is what the client would get now. */
  served: Todo;
  /** This is what the client had before its edit, as far as that can be told. */
  known: Todo;
}

const ruleParts = ({ repeat, due }: Todo) =>
  (due &&
    repeat
      ?.split(';')
      .filter((part) => part !== 'WKST=MO')
      .sort()
      .join()) ??
  '';

const IS_SAME: Record<Field, (a: Todo, b: Todo) => boolean> = {
  createdAt: () => true,
  descr: (a, b) => a.descr.trim() === b.descr.trim(),
  notes: (a, b) => a.notes.trim() === b.notes.trim(),
  status: (a, b) => a.isDone === b.isDone,
  due: (a, b) => isSameTime(a.due, b.due),
  start: (a, b) => isSameTime(a.begins, b.begins),
  repeat: (a, b) => ruleParts(a) === ruleParts(b),
  priority: (a, b) => a.priority === b.priority,
  labels: (a, b) => isEqual([...new Set(a.labels)].sort(), [...new Set(b.labels)].sort()),
  parent: (a, b) => a.parent === b.parent,
  // No client lets its user remove these two, so one that leaves them out has not changed them.
  duration: (a, b) => a.duration === null || a.duration === b.duration,
  sortOrder: (a, b) => a.sortOrder === null || a.sortOrder === b.sortOrder,
};

export const COMPARED_FIELDS = Object.keys(IS_SAME) as Field[];

export function differs(field: Field, sent: Todo, other: Todo): boolean {
  return !IS_SAME[field](sent, other);
}

/** A field that someone else has changed, and that the client merely sends back, is not edited. */
export function isEdited(field: Field, { sent, served, known }: Comparison): boolean {
  return differs(field, sent, served) && differs(field, sent, known);
}

/** jtx Board can complete a task by its percentage alone. */
export function withPercentRead(sent: Todo, served: Todo): Todo {
  return sent.percent === 100 && served.percent !== 100 && !served.isDone
    ? { ...sent, isDone: true }
    : sent;
}

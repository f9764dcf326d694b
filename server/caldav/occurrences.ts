import { ask } from '../../client/domain/commands/questions';
import { addDays, daysBetween } from '../../client/domain/dates/days';
import { compareText } from '../../client/domain/lists/order';
import type { Task } from '../../client/domain/rows';
import type { Component } from '../icalendar/components';
import type { Surroundings } from '../icalendar/readTimes';
import { readTodo } from '../icalendar/readTodo';
import { Device } from './device';
import { fieldOf } from './kept';
import type { Upload } from './upload';

/** Holds one completion of a repeat's occurrence. */
export interface Tick {
  due: string;
  at: string | undefined;
}

export interface Occurrences {
  /** The earliest comes first. */
  ticks: Tick[];
  /** Holds the client's open override of the occurrence that is due, in place of the whole series. */
  current?: Component;
}

/** Reads the overrides by which Thunderbird and jtx Board complete or edit a single occurrence. */
export function readOccurrences(
  { todo, overrides }: Upload,
  surroundings: Surroundings,
): Occurrences {
  const series = readTodo(todo, surroundings);
  const [due, begins] = [series.due, series.begins ?? series.due];
  if (!series.repeat || !due || !begins) return { ticks: [] };

  const found: Occurrences = { ticks: [] };
  for (const component of overrides) {
    const { occurrence, isDone, completedAt } = readTodo(component, surroundings);
    if (!occurrence) continue;
    // An occurrence is named by when it begins, which may be days before it is due.
    const day = addDays(occurrence.day, daysBetween(begins.day, due.day));
    if (isDone) found.ticks.push({ due: day, at: completedAt });
    else if (day === due.day) {
      const rules = todo.lines.filter((line) => fieldOf(line) === 'repeat');
      const own = component.lines.filter((line) => fieldOf(line) !== 'repeat');
      found.current = { ...component, lines: [...own, ...rules] };
    }
  }
  found.ticks.sort((a, b) => compareText(a.due, b.due));
  return found;
}

/** Tells whether the task was once due on a day, and has been completed or rescheduled since. */
export async function hasLeftDay(
  { writer }: Device,
  task: Task,
  day: string | undefined,
): Promise<boolean> {
  if (day === task.due) return false;
  const changes = await writer.read(ask('dateChanges', task.tid));
  return changes.some(({ previous }) => previous.due === day);
}

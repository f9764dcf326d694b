import { isDay } from '../../domain/dates/days';
import type { Calendar } from '../../domain/dates/wording';
import type { Defaults } from '../../domain/quickAdd/newTask';
import type { Options } from '../views/address';

/** A task added on a filtered page gets what the filter asks for, so that it shows there. */
export function defaultsFor(
  pid: string,
  { label, parent, priority, assignee, due = '' }: Options,
  { uid, today }: Calendar,
): Defaults {
  const day = ['today', 'week'].includes(due) ? today : due;
  return {
    pid,
    parent,
    priority,
    assignee: assignee && uid,
    labels: label ? [label] : undefined,
    due: isDay(day) ? day : undefined,
  };
}

import { isDay } from '../../domain/dates/days';
import type { Calendar } from '../../domain/dates/wording';
import type { Options } from '../views/address';
import type { Defaults } from './AddTask';

/** A task that is added on a filtered page gets what the filter asks for, so that it shows there. */
export function defaultsFor(
  pid: string,
  { label, priority, due = '' }: Options,
  { today }: Calendar,
): Defaults {
  const day = ['today', 'week'].includes(due) ? today : due;
  return { pid, priority, labels: label ? [label] : undefined, due: isDay(day) ? day : undefined };
}

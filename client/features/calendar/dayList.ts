import { ALL_TASKS_PATH } from '../../domain/paths';
import { hrefOf, type Address } from '../views/address';

/** Returns the address of the list of one day's tasks: in the project, or else in all. */
export function dayListOf(
  { base, options }: Address,
  pid: string | undefined,
  due: string,
): string {
  const calendarOnly = { view: undefined, month: undefined, day: undefined, hours: undefined };
  return hrefOf({ base: pid ? base : ALL_TASKS_PATH, options }, { ...calendarOnly, due });
}

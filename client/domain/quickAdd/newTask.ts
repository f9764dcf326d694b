import { addDays } from '../dates/days';
import { dateShownAs, dueIn } from '../dates/zones';
import type { Task } from '../rows';
import type { Fields, Surroundings } from './fields';

/** What the box gives a task unless the text says otherwise. */
export interface Defaults
  extends Omit<Fields, 'pid'>, Pick<Task, 'pid'>, Partial<Pick<Task, 'parent' | 'dueZone'>> {
  /** The user has clicked or picked the day, and it is not merely that of the page. */
  isDayChosen?: true;
}

/** Lays what the text names over the defaults. The box shows this, and the form then submits it. */
export function fieldsOfNewTask(
  defaults: Defaults,
  named: Fields,
  surroundings: Surroundings,
): Defaults {
  const isElsewhere = named.pid !== undefined && named.pid !== defaults.pid;
  const isOtherSection = named.section !== undefined && named.section !== defaults.section;
  const { today, uid, zone } = surroundings.calendar;
  const timed = { due: null, dueTime: null, dueZone: null, ...defaults };
  const laterStart = named.start && named.start > (defaults.due ?? named.start) && named.start;
  const fields = {
    ...defaults,
    // What is typed is on the user's clock, whatever zone the box has.
    ...(named.dueTime && defaults.dueZone && { due: dueIn(timed, zone)?.day, dueZone: null }),
    ...(isElsewhere && { section: null, assignee: assigneeElsewhere(defaults, uid) }),
    ...((isElsewhere || isOtherSection) && { parent: null }),
    ...(named.due === null && { dueTime: null, repeat: null }),
    // A later start takes a chosen day and a time along, and ends a day that is only the page's.
    ...(laterStart && {
      due:
        (timed.dueTime ?? timed.isDayChosen) && !named.dueTime
          ? dateShownAs(timed, laterStart, zone)
          : null,
    }),
    ...named,
    ...(named.due &&
      !named.dueTime &&
      !named.repeat && { due: dateShownAs(timed, named.due, zone) }),
    labels: [...new Set([...(defaults.labels ?? []), ...(named.labels ?? [])])],
  };
  // A time by itself falls on the box's own day, unless it has passed and nobody chose today.
  const hasOwnDay = named.due ?? (fields.due && (fields.isDayChosen ?? fields.due !== today));
  const due =
    named.dueTime && !hasOwnDay ? nextDayAt(named.dueTime, surroundings, fields) : fields.due;
  return {
    ...fields,
    ...(due && { due }),
    ...(due && fields.start && fields.start > due && { start: due < today ? null : due }),
  };
}

/** Returns the day on which a task's clock next shows a time, or its start if that is later. */
export function nextDayAt(
  time: string,
  { calendar, clock }: Pick<Surroundings, 'calendar' | 'clock'>,
  { start, dueZone }: Partial<Pick<Task, 'start' | 'dueZone'>> = {},
): string {
  const { today, zone } = calendar;
  const now = dueIn({ due: today, dueTime: clock, dueZone: zone }, dueZone ?? zone);
  const day = addDays(now?.day ?? today, Number(time < (now?.time ?? clock)));
  return start && start > day ? start : day;
}

/** Only the user is sure to be a member of another project, so any other assignee is dropped. */
export function assigneeElsewhere({ assignee }: Defaults, uid: string): string | null {
  return assignee === uid ? uid : null;
}

import { msg, plural } from '@lingui/core/macro';
import { addDays, daysBetween } from '../dates/days';
import { dueIn, instantOf, minutesOf, type Due } from '../dates/zones';
import { LIMITS } from '../limits';
import { word, type Message } from '../messages/i18n';
import type { Language } from '../messages/languages';
import type { Profile } from '../people/profile';
import type { Schedule } from '../rows';

export const DAY_MINUTES = 24 * 60;

export const TIMED_LEADS = [0, 10, 30, 60, DAY_MINUTES];
export const ALL_DAY_LEADS = [0, DAY_MINUTES, 2 * DAY_MINUTES, 7 * DAY_MINUTES];

/**
 * For an all-day task, only whole days of `minutes` count, and the reminder fires at the user's
 * chosen time.
 */
export function reminderInstant(
  { due, dueTime, dueZone }: Due,
  minutes: number,
  { zone, reminderTime }: Pick<Profile, 'zone' | 'reminderTime'>,
): number | null {
  if (!due) return null;
  const day = addDays(due, -wholeDaysIn(minutes));
  if (!dueTime) return instantOf({ day, time: reminderTime }, zone);
  return instantOf({ day, time: dueTime }, dueZone ?? zone) - (minutes % DAY_MINUTES) * 60_000;
}

export function wholeDaysIn(minutes: number): number {
  return Math.floor(minutes / DAY_MINUTES);
}

/** A reminder fires once for each occasion, so it fires again when its task gets another date. */
export function occasionOf({ due, dueTime, dueZone }: Due): string {
  return [due, dueTime, dueZone].join(' ');
}

/** `allDayAt` is the time at which the reminder of a task without a time fires, as the user writes it. */
export function describeReminder(minutes: number, language: Language, allDayAt?: string): string {
  return word(language, allDayAt ? allDayLead(wholeDaysIn(minutes), allDayAt) : timedLead(minutes));
}

function allDayLead(days: number, time: string): Message {
  if (days === 0) return msg`On the day, at ${time}`;
  return msg`${plural(days, { one: '# day', other: '# days' })} before, at ${time}`;
}

function timedLead(minutes: number): Message {
  const [hours, days] = [minutes / 60, minutes / DAY_MINUTES];
  if (minutes === 0) return msg`When it is due`;
  if (Number.isInteger(days)) return msg`${plural(days, { one: '# day', other: '# days' })} before`;
  if (Number.isInteger(hours))
    return msg`${plural(hours, { one: '# hour', other: '# hours' })} before`;
  return msg`${plural(minutes, { one: '# minute', other: '# minutes' })} before`;
}

/** A moment that the user has typed, or a task's own. Either part may be missing. */
export type Moment = Partial<Pick<Due, 'due' | 'dueTime'>>;

/**
 * A reminder is stored as a lead, so one at a moment counts back from the task. A task takes the date
 * or the time that it lacks from that moment, but no date before its start. Those are in `zone`, as the
 * moment is. Returns null if the moment is too late or too early.
 */
export function reminderAt(
  moment: Moment,
  { start, due: date = null, dueTime: time = null, dueZone = null }: Partial<Schedule>,
  zone: string,
): (Moment & { reminder: number }) | null {
  const shown = dueIn({ due: date, dueTime: time, dueZone }, zone);
  const due = shown?.day ?? (start && moment.due && start > moment.due ? start : moment.due);
  const dueTime = (time && shown?.time) ?? time ?? moment.dueTime;
  const withinDay = dueTime && moment.dueTime ? minutesOf(dueTime) - minutesOf(moment.dueTime) : 0;
  // A time by itself that is later than the task's is on the day before.
  const days = due && moment.due ? daysBetween(moment.due, due) : Number(withinDay < 0);
  let reminder = days * DAY_MINUTES + withinDay;
  if (due && dueTime && moment.dueTime && reminder > 0) {
    // The clocks may change between the two, here or in the task's own zone.
    const own = { due: date ?? due, dueTime: time ?? dueTime, dueZone: time && dueZone };
    const fires = reminderInstant(own, reminder, { zone, reminderTime: dueTime }) ?? 0;
    const meant = instantOf({ day: addDays(due, -days), time: moment.dueTime }, zone);
    reminder += (fires - meant) / 60_000;
  }
  if (reminder < 0 || reminder > LIMITS.reminderMinutes) return null;
  return { reminder, ...(due && { due }), ...(dueTime && { dueTime }) };
}

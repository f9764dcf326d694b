// A task's `repeat` is `{ phrase, first, times }`: the words of quick add, the date that it began on,
// and the number of its rounds if it has an end.

import { isPast } from './dates.js';
import {
  addDays,
  clockAt,
  daysBetween,
  isLastOfMonth,
  isWeekend,
  partsOf,
  weekdayOf,
} from './time.js';
import { settingsOf, todayOf } from './world.js';

const everyDays = (days) => (day, first) => daysBetween(first, day) % days === 0;

/** Each tells whether a day belongs to a series that began on `first`. */
export const REPEATS = {
  daily: everyDays(1),
  'every 3 days': everyDays(3),
  'every week': everyDays(7),
  'every 2 weeks': everyDays(14),
  'every weekday': (day) => !isWeekend(day),
  'every sunday': (day) => weekdayOf(day) === 'sunday',
  'every 1, 15': (day) => [1, 15].includes(partsOf(day)[2]),
  'every last friday': (day) => weekdayOf(day) === 'friday' && partsOf(addDays(day, 7))[2] <= 7,
  'every month'(day, first) {
    const [date, wanted] = [partsOf(day)[2], partsOf(first)[2]];
    return date === wanted || (date < wanted && isLastOfMonth(day));
  },
  'every! 3 days': everyDays(3),
  'every! 10 days': everyDays(10),
};

export const isFromCompletion = ({ phrase }) => phrase.startsWith('every!');

export function beginRepeat(task, phrase, from, times) {
  task.due = firstDayFrom(from, (day) => REPEATS[phrase](day, from));
  task.repeat = { phrase, first: task.due, times };
}

/** A shifted repeat keeps its number of rounds, so a date that is off its rule stands for the first. */
export function shiftRepeat({ repeat, due }, days) {
  const from = addDays(repeat.first, days);
  repeat.first = repeat.times
    ? firstDayFrom(from, (day) => REPEATS[repeat.phrase](day, from))
    : due;
}

/** Finds the date that a repeat moves to when it is completed: its next one that is not past, or null. */
export function nextDue(scene, { repeat, due, time, zone }) {
  const clock = clockAt(scene.now, zone ?? settingsOf(scene).zone);
  const isRound = REPEATS[repeat.phrase];
  if (isFromCompletion(repeat))
    return firstDayFrom(addDays(clock.day, 1), (day) => isRound(day, clock.day) && day !== due);
  const next = firstDayFrom(
    addDays(due, 1),
    (day) => day > repeat.first && isRound(day, repeat.first) && !isPast({ day, time }, clock),
  );
  return isAfterEnd(repeat, next) ? null : next;
}

/** A repeat from completion is shown as if it were always done on time. */
export function isLaterRound(scene, { repeat, due }, day) {
  const first = isFromCompletion(repeat) ? [due, todayOf(scene)].sort()[1] : repeat.first;
  return day > due && day > first && REPEATS[repeat.phrase](day, first) && !isAfterEnd(repeat, day);
}

function isAfterEnd({ phrase, first, times }, day) {
  if (!times) return false;
  let last = addDays(first, -1);
  for (let round = 0; round < times; round++)
    last = firstDayFrom(addDays(last, 1), (each) => REPEATS[phrase](each, first));
  return day > last;
}

function firstDayFrom(day, fits) {
  while (!fits(day)) day = addDays(day, 1);
  return day;
}

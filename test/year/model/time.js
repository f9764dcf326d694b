// A day is "2032-05-10", a time is "17:30", and an instant is a number of milliseconds.

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

export const addDays = remembered((day, days) =>
  new Date(Date.parse(day) + days * DAY).toJSON().slice(0, 10),
);
export const daysBetween = (from, to) => (Date.parse(to) - Date.parse(from)) / DAY;
export const weekdayOf = (day) => WEEKDAYS[new Date(day).getUTCDay()];
export const isWeekend = (day) => ['saturday', 'sunday'].includes(weekdayOf(day));
export const partsOf = (day) => day.split('-').map(Number);
export const isLastOfMonth = (day) => addDays(day, 1).endsWith('-01');

/** Writes a day as a person types it, such as "3 Jan 2032". */
export function spell(day) {
  const [year, month, date] = partsOf(day);
  return `${date} ${MONTHS[month - 1]} ${year}`;
}

/** Lists the seven days of the week that holds `day`. */
export function weekAround(day, weekStart) {
  while (weekdayOf(day) !== weekStart) day = addDays(day, -1);
  return WEEKDAYS.map((_, index) => addDays(day, index));
}

/** Tells what a clock in the zone shows at an instant. */
export const clockAt = remembered((instant, zone) => {
  const [day, time] = formatIn(zone).format(instant).split(' ');
  return { day, time };
});

/**
 * Finds the instant at which a clock shows a time. As in iCalendar, a time that comes twice is the
 * first, and one that is skipped is read as the clock stood before.
 */
export const instantAt = remembered((day, time, zone) => {
  const inUtc = Date.parse(`${day}T${time}Z`);
  const readings = [inUtc - DAY, inUtc + DAY].map((near) => inUtc - offsetAt(near, zone));
  return readings.find((instant) => clockAt(instant, zone).time === time) ?? readings[0];
});

export function offsetAt(instant, zone) {
  const { day, time } = clockAt(instant, zone);
  return Date.parse(`${day}T${time}Z`) - instant;
}

/** Swedish writes dates and times as ISO 8601 does. */
const formatIn = remembered(
  (timeZone) => new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' }),
);

/** Dates and zones are slow, and the same questions come up after every step. */
function remembered(work) {
  const answers = new Map();
  return (...question) => {
    const key = question.join();
    if (!answers.has(key)) answers.set(key, work(...question));
    return answers.get(key);
  };
}

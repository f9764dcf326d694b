import { addDays, daysBetween, weekdayOf } from './days';

// The working days are Monday to Friday, as in a repeat on every weekday.

/** A way to count days. A plan keeps its shape when all of its days move by one number. */
export interface DayCount {
  numberOf: (day: string) => number;
  dayAt: (number: number) => string;
}

const A_MONDAY = '2001-01-01';

export const EVERY_DAY: DayCount = {
  numberOf: (day) => daysBetween(A_MONDAY, day),
  dayAt: (number) => addDays(A_MONDAY, number),
};

/** A day of the weekend has the number of the Monday after it. */
export const WORKING_DAYS: DayCount = {
  numberOf(day) {
    const days = EVERY_DAY.numberOf(day);
    const weeks = Math.floor(days / 7);
    return weeks * 5 + Math.min(days - weeks * 7, 5);
  },
  dayAt: (number) => EVERY_DAY.dayAt(number + Math.floor(number / 5) * 2),
};

export function moveDay(day: string, steps: number, count: DayCount): string {
  return count.dayAt(count.numberOf(day) + steps);
}

export function isWeekend(day: string): boolean {
  return weekdayOf(day) % 6 === 0;
}

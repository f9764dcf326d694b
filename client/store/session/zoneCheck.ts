import { DAY_MS } from '../../domain/dates/days';
import { monthNames, weekdayNames } from '../../domain/dates/names';
import { dueIn, wallAt } from '../../domain/dates/zones';
import type { Language } from '../../domain/messages/languages';
import { formatCount, formatList } from '../../domain/values/text';
import type { State } from '../reducer';

const MONTHS_BACK = Array.from({ length: 13 }, (_, months) => months * 30 * DAY_MS);

/**
 * Returns a checksum of what a page takes from `Intl`. That is the clock times that it may show (the
 * present, the past year for comments and history, and due times set in other zones) and its language's
 * names, numbers and lists. A server and a browser that get different sums would render different pages.
 */
export function zoneCheckOf({ session, replica }: State): string {
  const { zone } = replica.profile;
  const clocks = MONTHS_BACK.map((back) => wallAt(session.now - back, zone).time);
  for (const { tasks } of Object.values(replica.copies)) {
    for (const task of tasks) if (task.dueTime) clocks.push(dueIn(task, zone)?.time ?? '');
  }
  const text = [...clocks.sort(), ...sampleWording(session.language)].join();
  return String(Array.from(text).reduce((hash, each) => (hash * 31 + each.charCodeAt(0)) >>> 0, 0));
}

function sampleWording(language: Language): string[] {
  return [
    ...monthNames(language, 'short'),
    ...monthNames(language, 'long'),
    ...weekdayNames(language, 'short'),
    formatList(weekdayNames(language), language),
    formatCount(1234.5, language),
  ];
}

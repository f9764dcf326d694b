import { calendarOf } from '../../../client/domain/dates/calendar';
import { quickAddParser } from '../../../client/domain/quickAdd/parser';
import type { Schedule } from '../../../client/domain/rows';
import { addExtra, type Draft, type DraftTask } from '../draft';
import { dueOf, readMoment, stampOf, type DateOrder } from './dates';

const LONGEST_PHRASE = 200;

/** These turn other apps' phrases into those that quick add understands. */
const REWORDINGS: [RegExp, string][] = [
  [/^(ev(?:ery)?!)(?=\S)/i, '$1 '],
  [/ @ ?/, ' at '],
  [/^(?:täglich|jeden tag|tous les jours|cada día)/i, 'every day'],
  [/^(?:wöchentlich|jede woche|toutes les semaines|cada semana)/i, 'every week'],
  [/^(?:monatlich|jeden monat|tous les mois|cada mes)/i, 'every month'],
  [/^(?:jährlich|jedes jahr|tous les ans|cada año|annual(?:ly)?)/i, 'every year'],
  [/^bi-?weekly/i, 'every 2 weeks'],
  [/^weekdays$/i, 'every weekday'],
];

/** Sets the due date that the text gives, or else keeps the text in the task's notes. */
export function takeDue(
  draft: Draft,
  task: DraftTask,
  text: string,
  {
    name = 'Due',
    zone = draft.user.zone,
    order,
  }: { name?: string; zone?: string; order?: DateOrder } = {},
): void {
  if (!text) return;
  const moment = readMoment(text, order);
  if (moment) Object.assign(task, dueOf(moment, zone));
  else draft.setAside(task, name, text);
}

/** Sets the start that the text gives. A start is a whole day, so any time of it goes into the notes. */
export function takeStart(
  draft: Draft,
  task: DraftTask,
  text: string,
  {
    zone = draft.user.zone,
    order,
    hasTime = true,
  }: { zone?: string; order?: DateOrder; hasTime?: boolean } = {},
): void {
  const moment = text ? readMoment(text, order) : null;
  if (text && !moment) draft.setAside(task, 'Start', text);
  if (!moment) return;
  const { due: start, dueTime } = dueOf(moment, zone);
  task.start = start;
  if (hasTime) addExtra(task, 'Begins at', dueTime ?? '');
}

export function readStamp({ user }: Draft, text: string, order?: DateOrder): string | undefined {
  const moment = text ? readMoment(text, order) : null;
  return moment ? stampOf(moment, user.zone) : undefined;
}

/**
 * Reads a phrase such as "every friday at 4pm" or "4 Jan", counted from today. Returns null unless
 * all of it is understood.
 */
export function readPhrase(draft: Draft, text: string): Partial<Schedule> | null {
  if (text.length > LONGEST_PHRASE) return null;
  const phrase = REWORDINGS.reduce((sofar, [from, to]) => sofar.replace(from, to), text);
  const calendar = calendarOf(draft.user, draft.now);
  const surroundings = { calendar, clock: '00:00', projects: [] };
  // Numeric dates are refused, since their column decides their order, not the user's setting.
  if (/\d[/.]\d/.test(text)) return null;
  const fields = quickAddParser.get().parseSchedule(phrase, surroundings);
  return fields && { due: calendar.today, ...fields };
}

/** Sets the repeat that an RFC 5545 rule or a phrase gives, or else keeps the text in the notes. */
export function takeRepeat(draft: Draft, task: DraftTask, text: string): void {
  if (!text || /^(no|none|never|false|-)$/i.test(text)) return;
  const { repeat, repeatFrom } = /FREQ=/i.test(text)
    ? { repeat: text, repeatFrom: undefined }
    : (readPhrase(draft, text) ?? {});
  if (repeat) Object.assign(task, { repeat }, repeatFrom && { repeatFrom });
  else draft.setAside(task, 'Repeat', text);
}

export function everyRule(frequency: string, interval: number): string {
  return `FREQ=${frequency}${interval === 1 ? '' : `;INTERVAL=${interval}`}`;
}

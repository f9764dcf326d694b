import { minutesFrom } from '../../../client/domain/calendars/hours';
import { addExtra, type Draft, type DraftTask } from '../draft';
import { dueOf, endsOf, readMoment, readTime, stampOf, type DateOrder } from './dates';
import { readPhrase } from './phrases';

export const FREQUENCIES: Record<string, string> = {
  d: 'DAILY',
  w: 'WEEKLY',
  m: 'MONTHLY',
  y: 'YEARLY',
};

/** Says how a file writes its dates. */
export interface DateStyle {
  /** A warning calls the date by this name. */
  name?: string;
  zone?: string;
  order?: DateOrder;
  /** Midnight in UTC is then a time like any other, and not a way to write a day. */
  isInstant?: boolean;
}

/** Sets the due date or the range that the text gives, or else keeps the text in the task's notes. */
export function takeDue(draft: Draft, task: DraftTask, text: string, style: DateStyle = {}): void {
  if (!text) return;
  const { name = 'Due', zone = draft.user.zone, order, isInstant } = style;
  const moment = readMoment(text, order);
  if (moment) Object.assign(task, dueOf(moment, zone, isInstant));
  else if (!takeRange(draft, task, text, style)) draft.setAside(task, name, text);
}

/** A range of days is a start and a due date. A range of times is a time and a length. */
function takeRange(draft: Draft, task: DraftTask, text: string, style: DateStyle): boolean {
  const { zone = draft.user.zone, order } = style;
  const [first = '', last = ''] = endsOf(text);
  const [from, to, endTime] = [readMoment(first, order), readMoment(last, order), readTime(last)];
  if (from && to) {
    takeStart(draft, task, first, style);
    Object.assign(task, dueOf(to, zone));
  } else if (from?.time && endTime && endTime > from.time) {
    const duration = minutesFrom(
      { day: from.day, time: from.time.slice(0, 5) },
      { day: from.day, time: endTime },
      zone,
    );
    Object.assign(task, dueOf(from, zone), { duration });
  } else {
    return false;
  }
  return true;
}

/** Sets the start that the text gives. A start is a whole day, so any time of it goes into the notes. */
export function takeStart(
  draft: Draft,
  task: DraftTask,
  text: string,
  {
    zone = draft.user.zone,
    order,
    isInstant,
    hasTime = true,
  }: DateStyle & { hasTime?: boolean } = {},
): void {
  const moment = text ? readMoment(text, order) : null;
  if (text && !moment) draft.setAside(task, 'Start', text);
  if (!moment) return;
  const { due: start, dueTime } = dueOf(moment, zone, isInstant);
  task.start = start;
  if (hasTime) addExtra(task, 'Begins at', dueTime ?? '');
}

export function readStamp({ user }: Draft, text: string, order?: DateOrder): string | undefined {
  const moment = text ? readMoment(text, order) : null;
  return moment ? stampOf(moment, user.zone) : undefined;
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

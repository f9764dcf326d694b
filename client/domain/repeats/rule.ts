import { isDay } from '../dates/days';

/** `weekdayOf` returns an index into this list. */
export const DAY_CODES: readonly string[] = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];
export const WORKDAYS = 'MO,TU,WE,TH,FR';

export const UNITS = { DAILY: 'day', WEEKLY: 'week', MONTHLY: 'month', YEARLY: 'year' } as const;
export type Frequency = keyof typeof UNITS;

const DAY = `(${DAY_CODES.join('|')})`;
const listOf = (item: string) => new RegExp(`^${item}(,${item}){0,61}$`);
const UP_TO_53 = '([1-9]|[1-4]\\d|5[0-3])';
const UP_TO_366 = '([1-9]\\d?|[12]\\d\\d|3[0-5]\\d|36[0-6])';

/** A rule may have only the parts of RFC 5545 that pick days, since the task holds the time. */
const PARTS = {
  FREQ: /^(DAILY|WEEKLY|MONTHLY|YEARLY)$/,
  INTERVAL: /^[1-9]\d{0,2}$/,
  BYDAY: listOf(`([+-]?${UP_TO_53})?${DAY}`),
  BYMONTHDAY: listOf('[+-]?([1-9]|[12]\\d|3[01])'),
  BYMONTH: listOf('([1-9]|1[0-2])'),
  BYYEARDAY: listOf(`[+-]?${UP_TO_366}`),
  BYWEEKNO: listOf(`[+-]?${UP_TO_53}`),
  BYSETPOS: listOf(`[+-]?${UP_TO_366}`),
  WKST: new RegExp(`^${DAY}$`),
  COUNT: /^[1-9]\d{0,3}$/,
  UNTIL: /^\d{8}(T\d{6}Z?)?$/,
};

export type Rule = Partial<Record<keyof typeof PARTS, string>> & { FREQ: Frequency };

export function readRule(text: string): Rule {
  return Object.fromEntries(pairsIn(text)) as Rule;
}

export function writeRule(rule: Partial<Record<keyof Rule, string>>): string {
  return Object.entries(rule)
    .flatMap(([part, value]) => (value ? `${part}=${value}` : []))
    .join(';');
}

/** Says why Lockstep cannot follow a rule, or returns null if it can. */
export function faultInRule(text: string): string | null {
  const pairs = pairsIn(text);
  for (const [part, value] of pairs) {
    if (!Object.hasOwn(PARTS, part))
      return `may have only the parts ${Object.keys(PARTS).join(', ')}`;
    if (!PARTS[part as keyof Rule].test(value)) return `has a ${part} that is not supported`;
  }
  const rule = readRule(text);
  if (!Object.hasOwn(rule, 'FREQ')) return 'must have a FREQ';
  if (Object.keys(rule).length < pairs.length) return 'must have each part only once';
  if (rule.COUNT && rule.UNTIL) return 'must not have both an end date and a count';
  return rule.UNTIL && !isDay(lastDayOf(rule) ?? '') ? 'has an UNTIL that is not a date' : null;
}

export function lastDayOf({ UNTIL }: Rule): string | undefined {
  return UNTIL?.replace(/^(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3');
}

function pairsIn(text: string): [string, string][] {
  return text.split(';').map((pair) => {
    const [part = '', ...value] = pair.split('=');
    return [part, value.join('=')];
  });
}

/** The rules that are offered first when a task is made to repeat. */
export const USUAL_RULES: readonly string[] = [
  'FREQ=DAILY',
  `FREQ=WEEKLY;BYDAY=${WORKDAYS}`,
  'FREQ=WEEKLY',
  'FREQ=MONTHLY',
  'FREQ=YEARLY',
];

import * as v from 'valibot';
import { DAY_CODES, writeRule } from '../repeats/rule';
import type { Schedule } from '../rows';
import { parse } from '../values/parse';
import { oneOf } from '../values/schemas';

const Text = v.optional(v.string(), '');
const RepeatForm = v.looseObject({
  freq: Text,
  interval: Text,
  monthly: Text,
  ends: Text,
  until: Text,
  count: Text,
  repeatFrom: oneOf(['due', 'completion']),
});

/** Reads the controls of a custom repeat. The command that takes the rule checks it. */
export function readRepeatForm(args: unknown): { repeat: string } & Pick<Schedule, 'repeatFrom'> {
  const form = parse(RepeatForm, args);
  const { freq, interval, monthly, ends, until, count, repeatFrom } = form;
  const weekdays = DAY_CODES.filter((code) => `on${code}` in form);
  const repeat = writeRule({
    FREQ: freq,
    INTERVAL: interval === '1' ? '' : interval,
    BYDAY: { WEEKLY: [...weekdays].sort(mondayFirst).join(), MONTHLY: monthly }[freq],
    COUNT: ends === 'count' ? count || '0' : '',
    UNTIL: ends === 'until' ? until.replaceAll('-', '') || '0' : '',
  });
  return { repeat, repeatFrom };
}

function mondayFirst(a: string, b: string): number {
  return ((DAY_CODES.indexOf(a) + 6) % 7) - ((DAY_CODES.indexOf(b) + 6) % 7);
}

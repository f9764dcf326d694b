import * as v from 'valibot';
import type { UncheckedIntent } from '../commands/commandTypes';
import { Id } from '../ids';
import { parse } from '../refusal';
import { DAY_CODES, writeRule } from '../repeats/rule';

const Text = v.optional(v.string(), '');
const RepeatForm = v.looseObject({
  tid: Id,
  freq: Text,
  interval: Text,
  monthly: Text,
  ends: Text,
  until: Text,
  count: Text,
  repeatFrom: Text,
});

export function repeatIntent(args: unknown): UncheckedIntent {
  const form = parse(RepeatForm, args);
  const { tid, freq, interval, monthly, ends, until, count, repeatFrom } = form;
  const weekdays = DAY_CODES.filter((code) => `on${code}` in form);
  const repeat = writeRule({
    FREQ: freq,
    INTERVAL: interval === '1' ? '' : interval,
    BYDAY: { WEEKLY: [...weekdays].sort(mondayFirst).join(), MONTHLY: monthly }[freq],
    COUNT: ends === 'count' ? count || '0' : '',
    UNTIL: ends === 'until' ? until.replaceAll('-', '') || '0' : '',
  });
  return { type: 'task/edit', args: { tid, repeat, repeatFrom } };
}

function mondayFirst(a: string, b: string): number {
  return ((DAY_CODES.indexOf(a) + 6) % 7) - ((DAY_CODES.indexOf(b) + 6) % 7);
}

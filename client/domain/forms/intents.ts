import * as v from 'valibot';
import { parseIntent, type Intent, type UncheckedIntent } from '../commands/commandTypes';
import type { Context } from '../commands/effect';
import { ask, type Reading } from '../commands/questions';
import { calendarOf } from '../dates/calendar';
import { wallAt } from '../dates/zones';
import { derivedId, Id } from '../ids';
import { LIMITS } from '../limits';
import { byProjectOrder } from '../lists/order';
import { withInbox } from '../projects';
import { quickAddParser } from '../quickAdd/parser';
import { badValues, parse } from '../refusal';
import { DAY_CODES, writeRule } from '../repeats/rule';
import type { Submission } from './submission';

/** Any other arguments are those of `task/create`, and apply unless the text overrides them. */
const QuickAdd = v.looseObject({
  tid: Id,
  pid: Id,
  descr: v.string(),
  parent: v.optional(Id),
  due: v.optional(v.string()),
  labels: v.optional(v.array(v.string()), []),
  rejected: v.optional(v.array(v.string()), []),
  /** A form sends this instead of `descr` to add several tasks. */
  lines: v.optional(v.array(v.string())),
});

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

/** Turns a form into commands. With `tids` or `pids`, it makes one command for each id. */
export function* intentsOf({ type, args }: Submission, context: Context): Reading<Intent[]> {
  if (type === 'form/quickAdd')
    return (yield* quickAdd(parse(QuickAdd, args), context)).map(parseIntent);
  if (type === 'form/repeat') return [parseIntent(setRepeat(parse(RepeatForm, args)))];

  const { tids, pids, ...shared } = args;
  const [name, ids] = pids ? ['pid', pids] : ['tid', tids];
  const each = Array.isArray(ids)
    ? ids.map((id: unknown) => ({ ...shared, [name]: id }))
    : [shared];
  return each.map((own) => parseIntent({ type, args: own }));
}

function* quickAdd(
  { descr: typed, lines = [typed], rejected, ...given }: v.InferOutput<typeof QuickAdd>,
  { now }: Context,
): Reading<UncheckedIntent[]> {
  if (lines.length > LIMITS.batchCommands) {
    throw badValues([{ field: 'lines', message: `must be at most ${LIMITS.batchCommands}` }]);
  }
  const { parseQuickAdd } = quickAddParser.get();
  const profile = yield* ask('profile', false);
  const calendar = calendarOf(profile, Date.parse(now));
  const clock = wallAt(Date.parse(now), calendar.zone).time;
  const projects = withInbox((yield* ask('projects', false)).toSorted(byProjectOrder), profile);

  return lines.map((line, index) => {
    const { descr, fields } = parseQuickAdd(line, { calendar, projects, rejected, clock });
    const isElsewhere = fields.pid !== undefined && fields.pid !== given.pid;
    const args = {
      ...given,
      ...(isElsewhere && { section: null, parent: null }),
      // A repeat starts on its own first date, and not on the day that the page is about.
      ...(fields.repeat && { due: null }),
      ...fields,
      tid: index === 0 ? given.tid : derivedId(given.tid, String(index)),
      descr,
      labels: [...given.labels, ...(fields.labels ?? [])],
    };
    return { type: 'task/create', args };
  });
}

function setRepeat(form: v.InferOutput<typeof RepeatForm>): UncheckedIntent {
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

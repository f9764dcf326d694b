import * as v from 'valibot';
import { parseIntent, type Intent, type UncheckedIntent } from '../commands/commandTypes';
import type { Context } from '../commands/effect';
import { longTextOf } from '../commands/late/mergeEdits';
import { ask, type Reading } from '../commands/questions';
import { labelsIn, spelledAsAmong } from '../projects';
import { parse } from '../values/parse';
import { addMemberIntent } from './addMemberForm';
import { withAutoReminders } from './autoReminders';
import { catchUpIntents } from './catchUpForm';
import { checkItemIntent } from './checkItemForm';
import { quickAddIntents } from './quickAddForm';
import { remindIntents } from './remindForm';
import { renameIntents } from './renameForm';
import { readRepeatForm } from './repeatForm';
import { scheduleIntent } from './scheduleForm';
import type { Submission } from './submission';

/** In these arguments, a name that differs from a label only in case means that label. */
const LABEL_ARGUMENTS = new Map([
  ['task/label', 'add'],
  ['label/rename', 'to'],
]);

/** The tray's ways on are worked out before they are offered, and hold any number of changes. */
const CommandsForm = v.object({
  intents: v.array(v.object({ type: v.string(), args: v.unknown() })),
});

/** Turns a form into commands. With `tids` or `pids`, it makes them for each id. */
export function* intentsOf(
  { type, args }: Pick<Submission, 'type' | 'args'>,
  context: Context,
): Reading<Intent[]> {
  const { tids, pids, ...shared } = args;
  const [name, ids] = pids ? ['pid', pids] : ['tid', tids];
  const each = Array.isArray(ids)
    ? ids.map((id: unknown) => ({ ...shared, [name]: id }))
    : [shared];

  const intents: UncheckedIntent[] = [];
  for (const own of each) intents.push(...(yield* intentsFor(type, own, context)));
  return yield* withAutoReminders(intents.map(parseIntent).map(withMerging), context);
}

/** A page never asks its user about two edits that can be merged. */
function withMerging(intent: Intent): Intent {
  const name = longTextOf(intent.type);
  const was = 'was' in intent.args ? intent.args.was : undefined;
  return name && was && name in was
    ? ({ ...intent, args: { ...intent.args, merge: true } } as Intent)
    : intent;
}

function* intentsFor(
  type: string,
  args: Submission['args'],
  context: Context,
): Reading<UncheckedIntent[]> {
  if (type === 'form/quickAdd') return yield* quickAddIntents(args, context);
  if (type === 'form/commands') return parse(CommandsForm, args).intents;
  if (type === 'form/rename') return yield* renameIntents(args, context);
  if (type === 'form/schedule') return [yield* scheduleIntent(args, context)];
  if (type === 'form/remind') return yield* remindIntents(args, context);
  if (type === 'form/catchUp') return yield* catchUpIntents(args);
  if (type === 'form/addMember') return [yield* addMemberIntent(args, context)];
  if (type === 'form/checkItem') return [yield* checkItemIntent(args)];
  if (type === 'form/repeat')
    return [{ type: 'task/edit', args: { tid: args.tid, ...readRepeatForm(args) } }];
  if (type === 'project/duplicate') {
    // The template's form has one date, and a choice of which end of the plan that is.
    const { startOn, dayIs, ...others } = args;
    return [{ type, args: { ...others, [dayIs === 'last' ? 'endOn' : 'startOn']: startOn } }];
  }
  if (type === 'filter/create') {
    // Saving under the name of a saved filter updates that one.
    const { filters } = yield* ask('profile', false);
    const { fid } = filters.find(({ name }) => name.trim() === String(args.name).trim()) ?? {};
    if (fid) return [{ type: 'filter/edit', args: { fid, path: args.path } }];
  }
  const labelArgument = LABEL_ARGUMENTS.get(type) ?? '';
  const typed = args[labelArgument];
  if (typeof typed === 'string') {
    // A label may be renamed to another spelling of itself.
    const labels = labelsIn(yield* ask('projects', false)).filter((name) => name !== args.name);
    return [{ type, args: { ...args, [labelArgument]: spelledAsAmong(labels, typed.trim()) } }];
  }
  return [{ type, args }];
}

import { parseIntent, type Intent, type UncheckedIntent } from '../commands/commandTypes';
import type { Context } from '../commands/effect';
import { longTextOf } from '../commands/late/mergeEdits';
import { ask, type Reading } from '../commands/questions';
import { labelsIn, spelledAsAmong } from '../projects';
import { withAutoReminders } from './autoReminders';
import { formReader } from './formReader';
import type { Submission } from './submission';

/** In these arguments, a name that differs from a label only in case means that label. */
const LABEL_ARGUMENTS = new Map([
  ['task/label', 'add'],
  ['label/rename', 'to'],
]);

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
  if (type.startsWith('form/')) return yield* formReader.get().readForm(type, args, context);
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

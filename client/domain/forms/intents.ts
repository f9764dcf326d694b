import { parseIntent, type Intent, type UncheckedIntent } from '../commands/commandTypes';
import type { Context } from '../commands/effect';
import { ask, type Reading } from '../commands/questions';
import { labelsIn, spelledAsAmong } from '../projects';
import { withAutoReminders } from './autoReminders';
import { quickAddIntents } from './quickAddForm';
import { readRepeatForm } from './repeatForm';
import { scheduleIntent } from './scheduleForm';
import type { Submission } from './submission';

/** Turns a form into commands. With `tids` or `pids`, it makes them for each id. */
export function* intentsOf({ type, args }: Submission, context: Context): Reading<Intent[]> {
  const { tids, pids, ...shared } = args;
  const [name, ids] = pids ? ['pid', pids] : ['tid', tids];
  const each = Array.isArray(ids)
    ? ids.map((id: unknown) => ({ ...shared, [name]: id }))
    : [shared];

  const intents: UncheckedIntent[] = [];
  for (const own of each) intents.push(...(yield* intentsFor(type, own, context)));
  return yield* withAutoReminders(intents.map(parseIntent), context);
}

function* intentsFor(
  type: string,
  args: Submission['args'],
  context: Context,
): Reading<UncheckedIntent[]> {
  if (type === 'form/quickAdd') return yield* quickAddIntents(args, context);
  if (type === 'form/schedule') return [yield* scheduleIntent(args, context)];
  if (type === 'form/repeat')
    return [{ type: 'task/edit', args: { tid: args.tid, ...readRepeatForm(args) } }];
  if (type === 'task/label' && typeof args.add === 'string') {
    const labels = labelsIn(yield* ask('projects', false));
    return [{ type, args: { ...args, add: spelledAsAmong(labels, args.add.trim()) } }];
  }
  return [{ type, args }];
}

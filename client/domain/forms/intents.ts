import { parseIntent, type Intent } from '../commands/commandTypes';
import type { Context } from '../commands/effect';
import type { Reading } from '../commands/questions';
import { quickAddIntents } from './quickAddForm';
import { repeatIntent } from './repeatForm';
import type { Submission } from './submission';

/** Turns a form into commands. With `tids` or `pids`, it makes one command for each id. */
export function* intentsOf({ type, args }: Submission, context: Context): Reading<Intent[]> {
  if (type === 'form/quickAdd') return (yield* quickAddIntents(args, context)).map(parseIntent);
  if (type === 'form/repeat') return [parseIntent(repeatIntent(args))];

  const { tids, pids, ...shared } = args;
  const [name, ids] = pids ? ['pid', pids] : ['tid', tids];
  const each = Array.isArray(ids)
    ? ids.map((id: unknown) => ({ ...shared, [name]: id }))
    : [shared];
  return each.map((own) => parseIntent({ type, args: own }));
}

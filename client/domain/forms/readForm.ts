import * as v from 'valibot';
import type { UncheckedIntent } from '../commands/commandTypes';
import type { Context } from '../commands/effect';
import type { Reading } from '../commands/questions';
import { parse } from '../values/parse';
import { addMemberIntent } from './addMemberForm';
import { catchUpIntents } from './catchUpForm';
import { checkItemIntent } from './checkItemForm';
import { quickAddIntents } from './quickAddForm';
import { remindIntents } from './remindForm';
import { renameIntents } from './renameForm';
import { readRepeatForm } from './repeatForm';
import { scheduleIntent } from './scheduleForm';
import type { Submission } from './submission';

/** The tray's ways on are worked out before they are offered, and hold any number of changes. */
const CommandsForm = v.object({
  intents: v.array(v.object({ type: v.string(), args: v.unknown() })),
});

/** Reads a form of a `form/` type, which stands for other commands than its fields name. */
export function* readForm(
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
  return [{ type, args }];
}

import * as v from 'valibot';
import { Id } from '../ids';
import { parse, Refusal, type Reason } from '../refusal';
import { LongText, Title } from '../text';

/** The values that the sender last saw. The command is refused if one has changed since. */
function was<Fields extends v.ObjectEntries>(fields: Fields) {
  return v.optional(v.partial(v.strictObject(fields)));
}

const taskWas = was({ descr: v.string(), completedAt: v.nullable(v.string()) });
const projectText = { name: v.string(), descr: v.string() };

/** Every command and its arguments. A released type only ever gains optional arguments. */
export const COMMAND_ARGS = {
  'project/create': v.strictObject({ pid: Id, name: Title, descr: v.optional(LongText) }),
  'project/edit': v.strictObject({
    pid: Id,
    name: v.optional(Title),
    descr: v.optional(LongText),
    was: was(projectText),
  }),
  'project/delete': v.strictObject({
    pid: Id,
    was: was({ ...projectText, pending: v.number(), done: v.number() }),
  }),
  'project/restore': v.strictObject({ pid: Id }),
  'project/purge': v.strictObject({ pid: Id }),
  'task/create': v.strictObject({ tid: Id, pid: Id, descr: Title }),
  'task/edit': v.strictObject({ tid: Id, descr: v.optional(Title), was: taskWas }),
  'task/complete': v.strictObject({ tid: Id }),
  'task/reopen': v.strictObject({ tid: Id }),
  'task/move': v.strictObject({ tid: Id, pid: Id, was: was({ pid: Id }) }),
  'task/delete': v.strictObject({ tid: Id, was: taskWas }),
  'task/restore': v.strictObject({ tid: Id }),
  'task/purge': v.strictObject({ tid: Id }),
} satisfies Record<string, v.GenericSchema>;

export type CommandType = keyof typeof COMMAND_ARGS;
export type Args<Type extends CommandType> = v.InferOutput<(typeof COMMAND_ARGS)[Type]>;

/** What to do, with checked arguments. */
export type Intent<Type extends CommandType = CommandType> = {
  [Each in Type]: { type: Each; args: Args<Each> };
}[Type];

/** An intent with an id, which makes it safe to send more than once. */
export type Command = Intent & { id: string };

/** An intent as it arrives from outside. */
export interface UncheckedIntent {
  type: string;
  args: unknown;
}

export type CommandResult = { id: string; ok: true } | { id: string; ok: false; error: Reason };

export function isCommandType(type: string): type is CommandType {
  return Object.hasOwn(COMMAND_ARGS, type);
}

export function parseIntent({ type, args }: UncheckedIntent): Intent {
  if (!isCommandType(type)) {
    throw new Refusal(400, 'There is no such command.', [
      { field: 'type', message: 'is not a known command' },
    ]);
  }
  return { type, args: parse<unknown>(COMMAND_ARGS[type], args) } as Intent;
}

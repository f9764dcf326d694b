import * as v from 'valibot';
import { LIMITS } from '../limits';
import { Id } from '../values/ids';
import { Flag, Timestamp, wholeNumberUpTo } from '../values/schemas';

/** How much of the history its user could have seen when they made a command. */
export const Seen = v.object({
  epoch: v.nullable(v.string()),
  /** As in a pull. Of a project that has no cursor here, nothing was seen. */
  cursors: v.record(Id, wholeNumberUpTo(2 ** 31 - 1)),
  /** The project in which the command's task was shown. */
  pid: v.optional(Id),
  /** The tab that made it, and then any others whose unsent commands that tab showed. */
  tabs: v.optional(v.pipe(v.array(Id), v.maxLength(LIMITS.seenTabs))),
  /** It reverses a gesture, and the rest says what was seen at that gesture. */
  isUndo: v.optional(Flag),
});
export type Seen = v.InferOutput<typeof Seen>;

/**
 * What a command may say of the moment at which it was made. It stands beside the arguments, and is
 * no part of what makes two commands the same.
 */
export const Origin = v.object({
  at: v.optional(v.pipe(Timestamp, v.description('A time in the future counts as now'))),
  seen: v.optional(Seen),
});
export type Origin = v.InferOutput<typeof Origin>;

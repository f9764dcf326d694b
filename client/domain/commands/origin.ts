import * as v from 'valibot';
import { LIMITS } from '../limits';
import { Flag, Id, Timestamp, wholeNumberUpTo } from '../values/schemas';

/** Says how much of the history the user could have seen when they made a command. */
export const Seen = v.object({
  epoch: v.nullable(v.string()),
  /** These are the cursors of a pull. Nothing was seen of a project that has none here. */
  cursors: v.record(Id, wholeNumberUpTo(2 ** 31 - 1)),
  /** The project in which the command's task was shown. */
  pid: v.optional(Id),
  /** Lists the tab that made the command, then any others whose unsent commands that tab showed. */
  tabs: v.optional(v.pipe(v.array(Id), v.maxLength(LIMITS.seenTabs))),
  /** The command reverses a gesture, and the other fields say what was seen at that gesture. */
  isUndo: v.optional(Flag),
});
export type Seen = v.InferOutput<typeof Seen> & {
  /** Only the server sets this. All that came after this entry of the history counts as unseen. */
  reverting?: { pid: string; seq: number; at: string; isCancelling: boolean };
};

/**
 * Says when a command was made, and what its user had seen. It stands beside the arguments, and
 * plays no part in deciding whether two commands are the same.
 */
export const Origin = v.object({
  at: v.optional(v.pipe(Timestamp, v.description('A time in the future counts as now'))),
  seen: v.optional(Seen),
});
export type Origin = v.InferOutput<typeof Origin> & { seen?: Seen };

/** The server's account of what someone else did, unseen, to the rows of a command. */
export interface Meanwhile {
  actor: string;
  /** For the user's own change this is the English "You", which tabs of earlier releases look for. */
  actorName: string;
  /** The sentence of the history, such as `Bo deleted “Stove”`. */
  text: string;
  fate?: 'deleted' | 'moved';
  /** The title that an accepted rename has replaced. */
  replaced?: string;
}

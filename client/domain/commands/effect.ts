import type { Change } from './changes';
import type { Intent } from './commandTypes';
import type { Seen } from './origin';
import type { Reading } from './questions';

export interface Context {
  /** The user who acts. */
  uid: string;
  now: string;
  /** When the user acted, if that was earlier. Repeats and completions go by this time. */
  madeAt?: string;
  /** Without it, the command assumes no more than its arguments say. */
  seen?: Seen;
}

export interface Effect {
  /** Empty when everything is already as the command asks. */
  changes: Change[];
  /** What happened, for the user: "Completed “Buy milk”". */
  label: string;
  /** The commands that reverse this one, in order. Empty if nothing can. */
  undo: Intent[];
  /**
   * Arguments that spell out what the rule took from the rows. A tab sends them with the command,
   * so that it means the same when it arrives.
   */
  assumed?: object;
}

/** What a rule returns. It throws a `Refusal` instead if the command does not fit. */
export type Decision = Reading<Effect>;

import type { Rename } from '../filter/renaming';
import type { Message } from '../messages/i18n';
import type { Language } from '../messages/languages';
import type { Change } from './changes';
import type { Intent } from './commandTypes';
import type { Seen } from './origin';
import type { Reading } from './questions';

export interface Context {
  /** The user who acts. */
  uid: string;
  now: string;
  /** When the user acted, if that was before `now`. Repeats and completions go by this time. */
  madeAt?: string;
  /** What the user had seen. Without it, the command assumes no more than its arguments say. */
  seen?: Seen;
  /** The language of the dates and lists in a label. By default it is English. */
  language?: Language;
}

export interface Effect {
  /** There are no changes when everything is already as the command asks. */
  changes: Change[];
  /**
   * Tells the user what happened: "Completed “Buy milk”". A tab shows it in the toast that offers
   * undo, and in the tray after a refusal. A change that can reach neither needs none.
   */
  label?: Message;
  /** These commands reverse this one, in order. There are none if it cannot be undone. */
  undo: Intent[];
  /**
   * Arguments that spell out what the rule took from the rows. A tab sends them with the command,
   * so that it means the same when it arrives.
   */
  assumed?: object;
  /** Saved filters follow this: the user's, and those of the members of these projects. */
  rename?: Rename & { pids: string[] };
}

/** A rule returns its effect, or throws a `Refusal` if the command does not fit. */
export type Decision = Reading<Effect>;

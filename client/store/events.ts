import { createAction } from '@reduxjs/toolkit';
import type { Intent } from '../domain/commands/commandTypes';
import type { Seen } from '../domain/commands/origin';
import type { Typed } from '../domain/forms/submission';
import type { Language } from '../domain/messages/languages';
import type { Reason } from '../domain/refusal';
import type { PullReply } from '../domain/sync/pull';
import type { OutboxEntry } from './changes/outboxEntry';

// More than one slice of the state handles each of these events.

/** The step of an undo has the id of the command that it reverses, and what was seen then, not now. */
export type Step = Intent & {
  reverses?: string;
  seen?: Seen;
  /** An undo that comes again after a redo has seen no more than the first, which may yet be refused. */
  seenByReverse?: Seen | undefined;
};

/** A gesture records what one action of the user did, and how to reverse it. */
export interface Gesture {
  /** The ids of its commands. */
  ids: string[];
  label: string;
  /** There are no steps if the gesture changed nothing, or cannot be reversed. */
  reverse: Step[];
}

export type Direction = 'undo' | 'redo';

/** `direction` is set when the gesture reverses an earlier one. */
export const commandsQueued = createAction<{
  entries: OutboxEntry[];
  gesture: Gesture;
  direction?: Direction;
}>('outbox/commandsQueued');

/** An undo or redo was refused, as when the gesture's rows have been changed again since. */
export const reversalRefused = createAction<{
  gesture: Gesture;
  direction: Direction;
  reason: Reason;
  language: Language;
}>('undoStack/reversalRefused');

/** The server turned down a command that had already been shown as done. */
export const commandRefused = createAction<{ entry: OutboxEntry; reason: Reason }>(
  'outbox/commandRefused',
);

/** A form was refused at once. `formIsGone` means that no field is left to show the reason. */
export const formRefused = createAction<{
  typed: Typed | null;
  reason: Reason;
  language: Language;
  formIsGone?: boolean;
}>('forms/refused');

/** `settled` names the commands that the server had accepted before this pull was sent. */
export const pulled = createAction<{ reply: PullReply; settled: string[]; epochChanged: boolean }>(
  'replica/pulled',
);

/** The user has gone to another list. Opening a task beside the same one does not count. */
export const pageLeft = createAction('navigation/pageLeft');

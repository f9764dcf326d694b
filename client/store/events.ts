import { createAction } from '@reduxjs/toolkit';
import type { Intent } from '../domain/commands/commandTypes';
import type { Seen } from '../domain/commands/origin';
import type { Typed } from '../domain/forms/submission';
import type { Reason } from '../domain/refusal';
import type { PullReply } from '../domain/sync/pull';
import type { OutboxEntry } from './changes/outboxEntry';

// The events that more than one slice answers to.

/** An undo says what was seen at the gesture that it reverses, and not what is seen now. */
export type Step = Intent & { seen?: Seen };

/** What one act of the user's did, and how to reverse it. */
export interface Gesture {
  /** The ids of its commands. */
  ids: string[];
  label: string;
  /** Empty if it changed nothing, or cannot be reversed. */
  reverse: Step[];
}

export type Direction = 'undo' | 'redo';

/** `direction` is set when the gesture reverses an earlier one. */
export const commandsQueued = createAction<{
  entries: OutboxEntry[];
  gesture: Gesture;
  direction?: Direction;
}>('outbox/commandsQueued');

/** What a gesture changed has been changed again since, so it is not reversed. */
export const reversalRefused = createAction<{
  gesture: Gesture;
  direction: Direction;
  reason: Reason;
}>('history/reversalRefused');

/** The server turned down a command that had already been shown as done. */
export const commandRefused = createAction<{ entry: OutboxEntry; reason: Reason }>(
  'outbox/commandRefused',
);

/** A form was turned down at once. `formIsGone` when there is no field to show the reason beside. */
export const formRefused = createAction<{
  id: string;
  typed: Typed | null;
  reason: Reason;
  formIsGone?: boolean;
}>('forms/refused');

/** `settled` names the commands that the server had accepted before this pull was sent. */
export const pulled = createAction<{ reply: PullReply; settled: string[]; epochChanged: boolean }>(
  'replica/pulled',
);

/** The user has gone to another list. Opening a task beside the same one does not count. */
export const pageLeft = createAction('navigation/pageLeft');

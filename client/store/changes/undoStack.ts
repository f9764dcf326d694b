import { createAction } from '@reduxjs/toolkit';
import type { Action } from 'redux';
import { commandRefused, commandsQueued, reversalRefused } from '../events';
import type { Direction, Gesture } from '../events';

/** The gestures that can be reversed in each direction, the latest last. */
export interface History extends Record<Direction, Gesture[]> {
  /** The gesture to tell the user of, and the direction that would reverse it. */
  toast: { gesture: Gesture; offer: Direction } | null;
}

const MAX_GESTURES = 100;

export const toastExpired = createAction('history/toastExpired');

export function historyReducer(
  history: History = { undo: [], redo: [], toast: null },
  action: Action,
): History {
  if (commandsQueued.match(action)) return record(history, action.payload);
  if (toastExpired.match(action)) return { ...history, toast: null };
  if (reversalRefused.match(action))
    return without(history, (each) => each === action.payload.gesture);
  if (commandRefused.match(action)) {
    const { id } = action.payload.entry.command;
    // Of several commands, the others can still be reversed.
    return without(history, ({ ids }) => ids.length === 1 && ids[0] === id);
  }
  return history;
}

function record(
  history: History,
  { gesture, direction }: { gesture: Gesture; direction?: Direction },
): History {
  const stacks = direction
    ? { ...history, [direction]: history[direction].slice(0, -1), toast: null }
    : history;
  if (gesture.reverse.length === 0) return stacks;

  const offer = direction === 'undo' ? 'redo' : 'undo';
  return {
    ...stacks,
    ...(!direction && { redo: [] }),
    [offer]: [...stacks[offer], gesture].slice(-MAX_GESTURES),
    toast: { gesture, offer },
  };
}

function without({ undo, redo, toast }: History, isGone: (gesture: Gesture) => boolean): History {
  return {
    undo: undo.filter((gesture) => !isGone(gesture)),
    redo: redo.filter((gesture) => !isGone(gesture)),
    toast: toast && isGone(toast.gesture) ? null : toast,
  };
}

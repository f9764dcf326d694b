import { createAction } from '@reduxjs/toolkit';
import type { Action } from 'redux';
import { commandRefused, commandsQueued, reversalRefused } from '../events';
import type { Direction, Gesture } from '../events';

/** The gestures that can be reversed in each direction, the latest last. */
export interface UndoStack extends Record<Direction, Gesture[]> {
  /** The gesture to tell the user of, and the direction that would reverse it. */
  toast: { gesture: Gesture; offer: Direction } | null;
}

const MAX_GESTURES = 100;

export const toastExpired = createAction('undoStack/toastExpired');

export function undoStackReducer(
  undoStack: UndoStack = { undo: [], redo: [], toast: null },
  action: Action,
): UndoStack {
  if (commandsQueued.match(action)) return record(undoStack, action.payload);
  if (toastExpired.match(action)) return { ...undoStack, toast: null };
  if (reversalRefused.match(action))
    return without(undoStack, (each) => each === action.payload.gesture);
  if (commandRefused.match(action)) {
    const { id } = action.payload.entry.command;
    // A gesture of several commands stays, because the others can still be reversed.
    return without(undoStack, ({ ids }) => ids.length === 1 && ids[0] === id);
  }
  return undoStack;
}

function record(
  undoStack: UndoStack,
  { gesture, direction }: { gesture: Gesture; direction?: Direction },
): UndoStack {
  const stacks = direction
    ? { ...undoStack, [direction]: undoStack[direction].slice(0, -1), toast: null }
    : undoStack;
  if (gesture.reverse.length === 0) return stacks;

  const offer = direction === 'undo' ? 'redo' : 'undo';
  return {
    ...stacks,
    ...(!direction && { redo: [] }),
    [offer]: [...stacks[offer], gesture].slice(-MAX_GESTURES),
    toast: { gesture, offer },
  };
}

function without(
  { undo, redo, toast }: UndoStack,
  isGone: (gesture: Gesture) => boolean,
): UndoStack {
  return {
    undo: undo.filter((gesture) => !isGone(gesture)),
    redo: redo.filter((gesture) => !isGone(gesture)),
    toast: toast && isGone(toast.gesture) ? null : toast,
  };
}

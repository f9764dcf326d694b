import { createAction } from '@reduxjs/toolkit';
import type { Action } from 'redux';
import { commandRefused, commandsQueued, reversalRefused } from '../events';
import type { Direction, Gesture, Step } from '../events';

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
    return without(undoStack, (_, { ids }) => ids === action.payload.gesture.ids);
  if (commandRefused.match(action)) {
    const { id } = action.payload.entry.command;
    // The other commands of its gesture can still be reversed.
    return without(undoStack, ({ reverses }) => reverses === id);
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

/** Drops some steps, and the gestures that have no others. */
function without(
  { undo, redo, toast }: UndoStack,
  isGone: (step: Step, gesture: Gesture) => boolean,
): UndoStack {
  const restOf = (gesture: Gesture) => {
    const reverse = gesture.reverse.filter((step) => !isGone(step, gesture));
    return reverse.length > 0 ? [{ ...gesture, reverse }] : [];
  };
  return {
    undo: undo.flatMap(restOf),
    redo: redo.flatMap(restOf),
    toast: toast && restOf(toast.gesture).length > 0 ? toast : null,
  };
}

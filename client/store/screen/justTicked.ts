import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import { commandsQueued, pageLeft } from '../events';

/** The tasks that the user has just ticked or unticked. Their rows stay a moment, and then fold away. */
export interface JustTicked {
  tids: string[];
  isFolding: boolean;
}

const NONE: JustTicked = { tids: [], isFolding: false };

export const foldingStarted = createAction('justTicked/foldingStarted');
export const foldingEnded = createAction('justTicked/foldingEnded');

export const justTickedReducer: Reducer<JustTicked> = createReducer(NONE, (on) =>
  on
    .addCase(commandsQueued, (ticked, { payload: { entries, direction } }) => {
      if (direction) return NONE;
      const tids = entries.flatMap(({ command: { type, args } }) =>
        type === 'task/complete' || type === 'task/reopen' ? args.tid : [],
      );
      return tids.length > 0 ? { tids: [...ticked.tids, ...tids], isFolding: false } : ticked;
    })
    .addCase(foldingStarted, (ticked) => ({ ...ticked, isFolding: true }))
    .addCase(foldingEnded, () => NONE)
    .addCase(pageLeft, () => NONE),
);

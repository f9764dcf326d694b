import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import { pageLeft } from '../events';

export const selectionToggled = createAction<string>('selection/toggled');
export const selectionExtended = createAction<string[]>('selection/extended');
export const selectionCleared = createAction('selection/cleared');

/** The tasks that the next action applies to. */
export const selectionReducer: Reducer<string[]> = createReducer<string[]>([], (on) =>
  on
    .addCase(selectionToggled, (tids, { payload }) =>
      tids.includes(payload) ? tids.filter((tid) => tid !== payload) : [...tids, payload],
    )
    .addCase(selectionExtended, (tids, { payload }) => [...new Set([...tids, ...payload])])
    .addCase(selectionCleared, (tids) => (tids.length > 0 ? [] : tids))
    .addCase(pageLeft, (tids) => (tids.length > 0 ? [] : tids)),
);

import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import { commandsQueued, pageLeft } from '../events';

export const selectionToggled = createAction<string>('selection/toggled');
export const selectionExtended = createAction<string[]>('selection/extended');
/** An action on these tasks ends the selection, unless it is about other tasks altogether. */
export const selectionUsed = createAction<string[]>('selection/used');
export const selectionCleared = createAction('selection/cleared');

/** The tasks that the next action applies to. One that is ticked or deleted by itself leaves them. */
export const selectionReducer: Reducer<string[]> = createReducer<string[]>([], (on) =>
  on
    .addCase(selectionToggled, (tids, { payload }) =>
      tids.includes(payload) ? tids.filter((tid) => tid !== payload) : [...tids, payload],
    )
    .addCase(selectionExtended, (tids, { payload }) => [...new Set([...tids, ...payload])])
    .addCase(commandsQueued, (tids, { payload: { entries } }) => {
      const finished = new Set(
        entries.map(({ command: { type, args } }) =>
          type === 'task/complete' || type === 'task/reopen' || type === 'task/delete'
            ? args.tid
            : undefined,
        ),
      );
      return tids.some((tid) => finished.has(tid))
        ? tids.filter((tid) => !finished.has(tid))
        : tids;
    })
    .addCase(selectionUsed, (tids, { payload }) =>
      payload.some((tid) => tids.includes(tid)) ? [] : tids,
    )
    .addCase(selectionCleared, (tids) => (tids.length > 0 ? [] : tids))
    .addCase(pageLeft, (tids) => (tids.length > 0 ? [] : tids)),
);

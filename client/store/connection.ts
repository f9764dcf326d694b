import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import { pulled } from './events';

export interface Connection {
  /** Why the last request failed, or null if it did not. The status is 0 when no reply came. */
  trouble: { status: number; detail: string } | null;
}

export const requestFailed = createAction<NonNullable<Connection['trouble']>>(
  'connection/requestFailed',
);

const initial: Connection = { trouble: null };

export const connectionReducer: Reducer<Connection> = createReducer(initial, (on) =>
  on
    .addCase(requestFailed, (_, { payload }) => ({ trouble: payload }))
    .addCase(pulled, () => initial),
);

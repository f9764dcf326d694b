import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import type { Reason } from '../../domain/refusal';
import { commandsAccepted } from '../changes/outbox';
import { pulled } from '../events';

export interface Connection {
  /** Why the last request failed, or null if it did not. The status is 0 when no reply came. */
  trouble: Reason | null;
}

/** A full disk stops writes, but not reads. */
export const DISK_FULL = 507;

export const SIGNED_OUT = 401;

export const requestFailed = createAction<Reason>('connection/requestFailed');

const initial: Connection = { trouble: null };

export const connectionReducer: Reducer<Connection> = createReducer(initial, (on) =>
  on
    .addCase(requestFailed, (_, { payload }) => ({ trouble: payload }))
    .addCase(pulled, (connection) =>
      connection.trouble?.status === DISK_FULL ? connection : initial,
    )
    .addCase(commandsAccepted, () => initial),
);

export function selectIsOffline({ connection }: { connection: Connection }): boolean {
  return connection.trouble !== null && connection.trouble.status !== DISK_FULL;
}

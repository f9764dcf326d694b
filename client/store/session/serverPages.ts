import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import type { WebhookWithDeliveries } from '../../domain/webhooks';
import { nullIfUnreachable } from '../api';
import type { Thunk } from '../store';

/** Holds what some pages show that only the server knows. Each is null while that cannot be reached. */
export interface ServerPages {
  webhooks?: WebhookWithDeliveries[] | null;
}

const loaded = createAction<ServerPages>('serverPages/loaded');

export const serverPagesReducer: Reducer<ServerPages> = createReducer<ServerPages>({}, (on) =>
  on.addCase(loaded, (pages, { payload }) => ({ ...pages, ...payload })),
);

export function loadWebhooks(pid: string): Thunk<Promise<void>> {
  return async (dispatch, _getState, { api }) => {
    dispatch(loaded({ webhooks: await api.listWebhooks(pid).catch(nullIfUnreachable) }));
  };
}

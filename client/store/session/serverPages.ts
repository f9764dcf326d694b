import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import type { RevertReport, SourceSummary } from '../../domain/history/revertible';
import type { ServerStatus } from '../../domain/serverStatus';
import type { WebhookWithDeliveries } from '../../domain/webhooks';
import { nullIfUnreachable } from '../api';
import type { Thunk } from '../store';

/** Holds what some pages show that only the server knows. Each is null while that cannot be reached. */
export interface ServerPages {
  webhooks?: WebhookWithDeliveries[] | null;
  status?: ServerStatus | null;
  sources?: SourceSummary[] | null;
  preview?: (RevertReport & { via: string; since: string }) | null;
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

/** Without `via`, the source that changed something last is previewed. */
export function loadRevertPreview(via: string | null, since: string): Thunk<Promise<void>> {
  return async (dispatch, _getState, { api }) => {
    const sources = await api.listSources().catch(nullIfUnreachable);
    const { id } = sources?.find((each) => each.id === via) ?? sources?.[0] ?? {};
    const report = id ? await api.previewRevert(id, since).catch(nullIfUnreachable) : null;
    dispatch(loaded({ sources, preview: id && report ? { ...report, via: id, since } : null }));
  };
}

export function loadStatus(): Thunk<Promise<void>> {
  return async (dispatch, getState, { api }) => {
    const status = await api.readStatus(getState().session.language).catch(nullIfUnreachable);
    dispatch(loaded({ status }));
  };
}

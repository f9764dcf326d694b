import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import { newId } from '../domain/ids';

export interface Session {
  uid: string;
  /** Differs for each rendered page, so that the server can tell a plain form sent twice. */
  pageId: string;
  /** The time, in milliseconds. Components read it here, so that both sides render the same text. */
  now: number;
}

export function newSession(uid: string): Session {
  return { uid, pageId: newId(), now: Date.now() };
}

export const clockTicked = createAction<number>('session/clockTicked');

export const sessionReducer: Reducer<Session> = createReducer(
  () => newSession(''),
  (on) => on.addCase(clockTicked, (session, { payload }) => ({ ...session, now: payload })),
);

import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import { newId } from '../../domain/ids';
import { ENGLISH, type Language } from '../../domain/messages/languages';

export interface Session {
  uid: string;
  /** Each rendered page has its own id, so that the server can detect a plain form sent twice. */
  pageId: string;
  /** Components read the time here, in milliseconds, so that server and browser render alike. */
  now: number;
  /** How many milliseconds the server's clock is known to be ahead of this device's. */
  clockError: number;
  /** The language of the page. Its catalogue is always loaded. */
  language: Language;
}

/** The server read its clock at some moment between the device's `sent` and `received`. */
interface ClockReading {
  serverTime: number;
  sent: number;
  received: number;
}

/** A smaller change in the clock error is the network's jitter, and not worth a render. */
const CLOCK_TOLERANCE_MS = 1_000;

export function newSession(uid: string, language: Language = ENGLISH): Session {
  return { uid, pageId: newId(), now: Date.now(), clockError: 0, language };
}

export const clockTicked = createAction<number>('session/clockTicked');
export const languageLoaded = createAction<Language>('session/languageLoaded');
export const serverClockRead = createAction<ClockReading>('session/serverClockRead');

export const sessionReducer: Reducer<Session> = createReducer(
  () => newSession(''),
  (on) =>
    on
      .addCase(clockTicked, (session, { payload }) => ({ ...session, now: payload }))
      .addCase(languageLoaded, (session, { payload }) => {
        session.language = payload;
      })
      .addCase(serverClockRead, (session, { payload: { serverTime, sent, received } }) => {
        const error = serverTime - Math.min(Math.max(serverTime, sent), received);
        if (Math.abs(error - session.clockError) > CLOCK_TOLERANCE_MS) session.clockError = error;
      }),
);

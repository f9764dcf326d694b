import { createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import { newId } from '../domain/ids';
import { PAGE_ROWS } from '../domain/lists';
import { commandsQueued } from './events';

export interface Session {
  uid: string;
  /** Differs for each rendered page, so that the server can tell a plain form sent twice. */
  pageId: string;
  /** The time, in milliseconds. Components read it here, so that both sides render the same text. */
  now: number;
  /** The latest tasks added here. A long list shows them even before it is scrolled to its end. */
  added: string[];
}

export function newSession(uid: string): Session {
  return { uid, pageId: newId(), now: Date.now(), added: [] };
}

export const sessionReducer: Reducer<Session> = createReducer(
  () => newSession(''),
  (on) =>
    on.addCase(commandsQueued, (session, { payload: { entries } }) => {
      const tids = entries.flatMap(({ command }) =>
        command.type === 'task/create' ? command.args.tid : [],
      );
      if (tids.length > 0) session.added = [...session.added, ...tids].slice(-PAGE_ROWS);
    }),
);

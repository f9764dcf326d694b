import { createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import { PAGE_ROWS } from '../domain/lists';
import { commandQueued } from './events';

export interface Session {
  uid: string;
  /** Differs for each rendered page, so that the server can tell a plain form sent twice. */
  pageId: string;
  /** The latest tasks added here. A long list shows them even before it is scrolled to its end. */
  added: string[];
}

const initial: Session = { uid: '', pageId: '', added: [] };

export const sessionReducer: Reducer<Session> = createReducer(initial, (on) =>
  on.addCase(commandQueued, (session, { payload: { command } }) => {
    if (command.type !== 'task/create') return;
    session.added = [...session.added, command.args.tid].slice(-PAGE_ROWS);
  }),
);

import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import type { Typed } from '../domain/forms';
import { commandRefused, formRefused } from './events';

/** A change that was not saved. It stays until the user dismisses it. */
export interface Notice {
  id: string;
  heading: string;
  detail: string;
  /** What the user had typed. */
  texts: string[];
}

export const noticeDismissed = createAction<string>('notices/dismissed');

export const noticesReducer: Reducer<Notice[]> = createReducer<Notice[]>([], (on) =>
  on
    .addCase(noticeDismissed, (notices, { payload }) => notices.filter(({ id }) => id !== payload))
    .addCase(formRefused, (notices, { payload: { id, typed, reason, formIsGone } }) => {
      const isBesideFields = reason.errors?.every(({ field }) => typed?.drafts[field]);
      if (isBesideFields && !formIsGone) return;
      notices.push({ id, heading: 'Not saved', detail: reason.detail, texts: textsOf(typed) });
    })
    .addCase(commandRefused, (notices, { payload: { entry, reason } }) => {
      notices.push({
        id: entry.command.id,
        heading: `Not saved: ${entry.label}`,
        detail: reason.detail,
        texts: textsOf(entry.typed),
      });
    }),
);

function textsOf(typed: Typed | null): string[] {
  return Object.values(typed?.drafts ?? {})
    .map(({ value }) => value)
    .filter(Boolean);
}

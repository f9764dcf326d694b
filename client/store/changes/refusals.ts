import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import { CLASH_STATUS } from '../../domain/commands/late/clashes';
import type { Typed } from '../../domain/forms/submission';
import { commandRefused, formRefused, reversalRefused } from '../events';

/** A change that was not saved. It stays until the user dismisses it. */
export interface Notice {
  id: string;
  heading: string;
  detail: string;
  /** What the user had typed. */
  texts: string[];
  /** After a clash, the page that shows both versions. */
  comparePath?: string;
  /** The change had been shown as done, and the user may not be looking when it is refused. */
  isLate?: true;
}

export const noticeDismissed = createAction<string>('notices/dismissed');
export const noticesRestored = createAction<Notice[]>('notices/restored');

export const noticesReducer: Reducer<Notice[]> = createReducer<Notice[]>([], (on) =>
  on
    .addCase(noticeDismissed, (notices, { payload }) => notices.filter(({ id }) => id !== payload))
    .addCase(noticesRestored, (notices, { payload }) =>
      payload.forEach((each) => add(notices, each)),
    )
    .addCase(reversalRefused, (notices, { payload: { gesture, direction, reason } }) => {
      const heading = `Cannot ${direction}: ${gesture.label}`;
      add(notices, { id: gesture.ids[0] ?? '', heading, detail: reason.detail, texts: [] });
    })
    .addCase(formRefused, (notices, { payload: { id, typed, reason, formIsGone } }) => {
      const isBesideFields = reason.errors?.every(({ field }) => typed?.drafts[field]);
      if (isBesideFields && !formIsGone && !typed?.isFolded) return;
      add(notices, { id, heading: 'Not saved', detail: reason.detail, texts: textsOf(typed) });
    })
    .addCase(commandRefused, (notices, { payload: { entry, reason } }) => {
      add(notices, {
        id: entry.command.id,
        heading: `Not saved: ${entry.label}`,
        detail: reason.detail,
        texts: textsOf(entry.typed),
        comparePath: reason.status === CLASH_STATUS ? entry.typed?.page : undefined,
        isLate: true,
      });
    }),
);

function add(notices: Notice[], notice: Notice): void {
  if (!notices.some(({ id }) => id === notice.id)) notices.push(notice);
}

function textsOf(typed: Typed | null): string[] {
  return Object.values(typed?.drafts ?? {})
    .map(({ value }) => value)
    .filter(Boolean);
}

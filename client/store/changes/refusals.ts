import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import { CLASH_STATUS } from '../../domain/commands/late/clashes';
import type { Typed } from '../../domain/forms/submission';
import { commandRefused, formRefused, reversalRefused } from '../events';

/** Tells the user of a change that was not saved, and stays until they dismiss it. */
export interface RefusalNotice {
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

export const refusalDismissed = createAction<string>('refusals/dismissed');
export const refusalsRestored = createAction<RefusalNotice[]>('refusals/restored');

export const refusalsReducer: Reducer<RefusalNotice[]> = createReducer<RefusalNotice[]>([], (on) =>
  on
    .addCase(refusalDismissed, (refusals, { payload }) =>
      refusals.filter(({ id }) => id !== payload),
    )
    .addCase(refusalsRestored, (refusals, { payload }) =>
      payload.forEach((each) => add(refusals, each)),
    )
    .addCase(reversalRefused, (refusals, { payload: { gesture, direction, reason } }) => {
      const heading = `Cannot ${direction}: ${gesture.label}`;
      add(refusals, { id: gesture.ids[0] ?? '', heading, detail: reason.detail, texts: [] });
    })
    .addCase(formRefused, (refusals, { payload: { id, typed, reason, formIsGone } }) => {
      const isBesideFields = reason.errors?.every(({ field }) => typed?.drafts[field]);
      if (isBesideFields && !formIsGone && !typed?.isFolded) return;
      add(refusals, { id, heading: 'Not saved', detail: reason.detail, texts: textsOf(typed) });
    })
    .addCase(commandRefused, (refusals, { payload: { entry, reason } }) => {
      add(refusals, {
        id: entry.command.id,
        heading: `Not saved: ${entry.label}`,
        detail: reason.detail,
        texts: textsOf(entry.typed),
        comparePath: reason.status === CLASH_STATUS ? entry.typed?.page : undefined,
        isLate: true,
      });
    }),
);

function add(refusals: RefusalNotice[], notice: RefusalNotice): void {
  if (!refusals.some(({ id }) => id === notice.id)) refusals.push(notice);
}

function textsOf(typed: Typed | null): string[] {
  return Object.values(typed?.drafts ?? {})
    .map(({ value }) => value)
    .filter(Boolean);
}

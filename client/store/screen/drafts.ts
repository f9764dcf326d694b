import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import type { Draft, Typed } from '../../domain/forms/submission';
import type { Reason } from '../../domain/refusal';
import { commandRefused, commandsQueued, formRefused } from '../events';

/** Text that is typed but not saved, by `draftKey`, with what is wrong with it. */
export type Drafts = Record<string, Draft & { error?: string }>;

export function draftKey(form: string, field: string): string {
  return `${form}/${field}`;
}

export const draftChanged = createAction<{ key: string; draft: Draft }>('drafts/changed');
export const draftsDiscarded = createAction<string[]>('drafts/discarded');
export const draftsRestored = createAction<Drafts>('drafts/restored');

export const draftsReducer: Reducer<Drafts> = createReducer<Drafts>({}, (on) =>
  on
    .addCase(draftChanged, (drafts, { payload }) => ({ ...drafts, [payload.key]: payload.draft }))
    .addCase(draftsDiscarded, (drafts, { payload }) =>
      without(drafts, (key) => payload.includes(key)),
    )
    .addCase(draftsRestored, (drafts, { payload }) => ({ ...payload, ...drafts }))
    .addCase(commandsQueued, (drafts, { payload: { entries } }) => {
      const typed = entries[0]?.typed;
      return typed ? without(drafts, (key) => key.startsWith(draftKey(typed.form, ''))) : drafts;
    })
    .addCase(formRefused, (drafts, { payload }) => ({
      ...drafts,
      ...handBack(payload.typed, payload.reason),
    }))
    // Anything typed since the command was made stays, as the notice shows the refused text.
    .addCase(commandRefused, (drafts, { payload }) => ({
      ...handBack(payload.entry.typed, payload.reason),
      ...drafts,
    })),
);

function handBack(typed: Typed | null, { errors = [] }: Reason): Drafts {
  if (!typed) return {};
  return Object.fromEntries(
    Object.entries(typed.drafts).map(([field, draft]) => [
      draftKey(typed.form, field),
      { ...draft, error: errors.find((error) => error.field === field)?.message },
    ]),
  );
}

function without(drafts: Drafts, isGone: (key: string) => boolean): Drafts {
  return Object.fromEntries(Object.entries(drafts).filter(([key]) => !isGone(key)));
}

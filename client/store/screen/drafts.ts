import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import type { Draft, Typed } from '../../domain/forms/submission';
import { newId } from '../../domain/ids';
import type { FieldError, Reason } from '../../domain/refusal';
import { commandsQueued, formRefused } from '../events';

/** Text that is typed but not saved, by `draftKey`, with what is wrong with it. */
export type Drafts = Record<string, Draft & { fault?: FieldError }>;

export function draftKey(form: string, field: string): string {
  return `${form}/${field}`;
}

export function isDraftOf(form: string | undefined, key: string): boolean {
  return form !== undefined && key.startsWith(draftKey(form, ''));
}

/** What an add box has decided beside its text, such as a picked date, is a draft of the same form. */
export function decisionsBeside(key: string): string {
  return key.replace(/\w+$/, 'decisions');
}

/**
 * Matches the keys of texts that are typed on a task, set aside, or added to what another app has shared.
 * It gives their form, its kind and its subject.
 */
export const WAITING_DRAFT =
  /^((notes|rename|newComment|comment|aside|add(?=:shared)):(\w+))\/(?!decisions)/;

/** Such a draft is out of sight once its task is closed, so the status tells of it. */
export function selectHasWaitingDraft({ drafts }: { drafts: Drafts }): boolean {
  return Object.keys(drafts).some((key) => WAITING_DRAFT.test(key));
}

/** A text that its box can no longer hold becomes a draft of its own, which the tray lists. */
export function setAside(value: string, id: string = newId()): Typed {
  return { form: `aside:${id}`, isFolded: true, drafts: { text: { value } } };
}

/** A form's texts do not say in which project they were typed, or which phrases they keep. Its drafts do. */
export function withDetails(typed: Typed, drafts: Drafts): Typed {
  const fields = Object.entries(typed.drafts).map(([field, draft]) => {
    const { id, pid, rejected } = drafts[draftKey(typed.form, field)] ?? {};
    return [field, { ...draft, id, pid, ...(rejected && { rejected }) }] as const;
  });
  return { ...typed, drafts: Object.fromEntries(fields) };
}

export function projectTypedIn(typed: Typed | null): string | undefined {
  return Object.values(typed?.drafts ?? {})[0]?.pid;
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
      return typed ? without(drafts, (key) => isDraftOf(typed.form, key)) : drafts;
    })
    .addCase(formRefused, (drafts, { payload }) => ({
      ...drafts,
      ...handBack(payload.typed, payload.reason),
    })),
);

export function handBack(typed: Typed | null, { errors = [] }: Partial<Reason> = {}): Drafts {
  if (!typed) return {};
  return Object.fromEntries(
    Object.entries(typed.drafts).map(([field, { form = typed.form, ...draft }]) => [
      draftKey(form, field),
      { ...draft, fault: errors.find((error) => error.field === field) },
    ]),
  );
}

function without(drafts: Drafts, isGone: (key: string) => boolean): Drafts {
  return Object.fromEntries(Object.entries(drafts).filter(([key]) => !isGone(key)));
}

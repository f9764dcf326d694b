import { msg } from '@lingui/core/macro';
import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import { word } from '../../domain/messages/i18n';
import { wordRefusal } from '../../domain/messages/wordRefusal';
import { groupOf, type RefusedChange } from '../../domain/tray/refusedChange';
import { commandsQueued, formRefused, reversalRefused } from '../events';

/** Holds the changes that need the user. Each stays until it is settled. */
export interface Tray {
  changes: RefusedChange[];
  isOpen: boolean;
  /** The user has just opened it, so it takes the focus. */
  isAskedFor?: boolean;
}

/** The tray opens by itself only as the answer to what the user has just done. */
export const trayFilled = createAction<{ changes: RefusedChange[]; opens?: boolean }>(
  'tray/filled',
);
export const traySettled = createAction<string[]>('tray/settled');
export const trayToggled = createAction<boolean>('tray/toggled');

export const trayReducer: Reducer<Tray> = createReducer<Tray>(
  { changes: [], isOpen: false },
  (on) =>
    on
      .addCase(trayToggled, (tray, { payload }) => ({
        ...tray,
        isOpen: payload,
        isAskedFor: payload,
      }))
      .addCase(trayFilled, (tray, { payload }) => add(tray, payload.changes, payload.opens))
      .addCase(traySettled, (tray, { payload }) => remove(tray, ({ id }) => payload.includes(id)))
      // An entry's ways on are forms with its name. So is a refused form, once it is accepted.
      .addCase(commandsQueued, (tray, { payload }) =>
        remove(tray, (change) => groupOf(change) === payload.entries[0]?.typed?.form),
      )
      .addCase(reversalRefused, (tray, { payload: { gesture, direction, reason, language } }) => {
        const change = gesture.label;
        const heading = word(
          language,
          direction === 'undo' ? msg`Cannot undo: ${change}` : msg`Cannot redo: ${change}`,
        );
        const detail = wordRefusal(reason, language);
        return add(tray, [{ id: heading, heading, detail, texts: [] }], true);
      })
      .addCase(formRefused, (tray, { payload: { typed, reason, language, formIsGone } }) => {
        const isBesideFields = reason.errors?.every(({ field }) => typed?.drafts[field]);
        if (isBesideFields && !formIsGone && !typed?.isFolded) return tray;
        const detail = wordRefusal(reason, language);
        const texts = Object.values(typed?.drafts ?? {}).flatMap(({ value }) => value || []);
        // The same refusal again takes the place of the first. A way on is named after its entry, which must stay.
        const isWayOn = tray.changes.some(({ id, intent }) => intent && id === typed?.form);
        const id = typed && !isWayOn ? typed.form : detail;
        return add(tray, [{ id, heading: word(language, msg`Not saved`), detail, texts }], true);
      }),
);

function add(tray: Tray, added: RefusedChange[], opens = false): Tray {
  const others = tray.changes.filter(({ id }) => !added.some((change) => change.id === id));
  return { changes: [...others, ...added], isOpen: opens || tray.isOpen };
}

function remove(tray: Tray, isSettled: (change: RefusedChange) => boolean): Tray {
  const changes = tray.changes.filter((change) => !isSettled(change));
  if (changes.length === tray.changes.length) return tray;
  return { changes, isOpen: tray.isOpen && changes.length > 0 };
}

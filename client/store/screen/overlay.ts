import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import type { Task } from '../../domain/rows';
import { commandsQueued, pageLeft } from '../events';

/** A picker is named by the field that it changes. */
export type Picker = keyof Task;

/** The dialog that is open. */
export interface Overlay {
  kind: 'palette' | 'keys' | 'add' | 'filter' | 'menu' | Picker;
  /** The tasks that it acts on. */
  tids: string[];
  /** The place on the screen beside which it opens. */
  at?: { x: number; y: number; width: number; height: number };
  /** What was typed while its code was still loading. A line break at the end stands for Enter. */
  typed?: string;
  /** This is the editor of a new filter, which opens on a page of its own. */
  isNew?: true;
}

/** Names the form of the quick add dialog, which closes once that form is accepted. */
export const QUICK_ADD_FORM = 'add:anywhere';

export const overlayOpened = createAction<Overlay>('overlay/opened');
export const overlayClosed = createAction('overlay/closed');
export const typedAhead = createAction<string>('overlay/typedAhead');

export const overlayReducer: Reducer<Overlay | null> = createReducer<Overlay | null>(null, (on) =>
  on
    .addCase(overlayOpened, (_, { payload }) => payload)
    .addCase(overlayClosed, () => null)
    .addCase(commandsQueued, (overlay, { payload }) =>
      payload.entries[0]?.typed?.form === QUICK_ADD_FORM ? null : overlay,
    )
    .addCase(pageLeft, (overlay) =>
      (overlay?.kind === 'filter' && !overlay.isNew) || overlay?.tids.length ? null : overlay,
    )
    .addCase(typedAhead, (overlay, { payload }) => {
      if (overlay && !overlay.typed?.endsWith('\n'))
        overlay.typed = (overlay.typed ?? '') + payload;
    }),
);

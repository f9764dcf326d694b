import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';

export type Picker = 'schedule' | 'move' | 'label' | 'priority';

/** The dialog that is open, and the tasks that it acts on. */
export type Overlay = { kind: 'palette' | 'keys' | Picker; tids: string[] } | null;

export const overlayOpened = createAction<NonNullable<Overlay>>('overlay/opened');
export const overlayClosed = createAction('overlay/closed');

export const overlayReducer: Reducer<Overlay> = createReducer<Overlay>(null, (on) =>
  on.addCase(overlayOpened, (_, { payload }) => payload).addCase(overlayClosed, () => null),
);

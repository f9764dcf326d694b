import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';

export type Picker =
  'date' | 'time' | 'repeat' | 'reminder' | 'priority' | 'labels' | 'assignee' | 'move';

/** The dialog that is open. */
export interface Overlay {
  kind: 'palette' | 'keys' | 'add' | 'filter' | 'menu' | Picker;
  /** The tasks that it acts on. */
  tids: string[];
  /** The place on the screen beside which it opens. */
  at?: { x: number; y: number; width: number; height: number };
  /** What was typed while its code was still loading. A line break at the end stands for Enter. */
  typed?: string;
}

export const overlayOpened = createAction<Overlay>('overlay/opened');
export const overlayClosed = createAction('overlay/closed');
export const typedAhead = createAction<string>('overlay/typedAhead');

export const overlayReducer: Reducer<Overlay | null> = createReducer<Overlay | null>(null, (on) =>
  on
    .addCase(overlayOpened, (_, { payload }) => payload)
    .addCase(overlayClosed, () => null)
    .addCase(typedAhead, (overlay, { payload }) => {
      if (overlay && !overlay.typed?.endsWith('\n'))
        overlay.typed = (overlay.typed ?? '') + payload;
    }),
);

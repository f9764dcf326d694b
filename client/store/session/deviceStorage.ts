import { createAction, createReducer, weakMapMemoize } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import type { OutboxEntry } from '../changes/outboxEntry';

/** How much of what is unsaved would outlive this tab. */
export interface DeviceStorage {
  /** The commands that the browser has confirmed writing. */
  storedIds: string[];
  /** The last write failed, or is taking too long. */
  isFailing: boolean;
  /** `localStorage` has refused a draft or an entry of the tray, because it is full or forbidden. */
  isFull?: boolean;
}

export const storageChecked = createAction<Partial<DeviceStorage>>('storage/checked');

export const storageReducer: Reducer<DeviceStorage> = createReducer<DeviceStorage>(
  { storedIds: [], isFailing: false },
  (on) => on.addCase(storageChecked, (storage, { payload }) => ({ ...storage, ...payload })),
);

const countOnlyInMemory = weakMapMemoize((outbox: OutboxEntry[], storedIds: string[]) => {
  const stored = new Set(storedIds);
  return outbox.filter(({ command, accepted }) => !accepted && !stored.has(command.id)).length;
});

/** Counts the changes that neither the server nor the device has. Closing the tab loses them. */
export function selectOnlyInMemory(state: {
  outbox: OutboxEntry[];
  storage: DeviceStorage;
}): number {
  return countOnlyInMemory(state.outbox, state.storage.storedIds);
}

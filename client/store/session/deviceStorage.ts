import { createAction, createReducer, weakMapMemoize } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import type { OutboxEntry } from '../changes/outboxEntry';

/** How much of the outbox would outlive this tab. */
export interface DeviceStorage {
  /** The commands that the browser has confirmed writing. */
  storedIds: string[];
  /** The last write failed, or is taking too long. */
  isFailing: boolean;
}

export const storageChecked = createAction<DeviceStorage>('storage/checked');

export const storageReducer: Reducer<DeviceStorage> = createReducer<DeviceStorage>(
  { storedIds: [], isFailing: false },
  (on) => on.addCase(storageChecked, (_, { payload }) => payload),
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

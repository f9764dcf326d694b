import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';

export const zonesListed = createAction<string[]>('zones/listed');

/** The time zones to choose from. They are state because Node and a browser each know a different list. */
export const zoneNamesReducer: Reducer<string[]> = createReducer<string[]>([], (on) =>
  on.addCase(zonesListed, (_, { payload }) => payload),
);

import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';

export const zonesListed = createAction<string[]>('zones/listed');

/** The time zones on offer are in the state, because Node and a browser list different ones. */
export const zoneNamesReducer: Reducer<string[]> = createReducer<string[]>([], (on) =>
  on.addCase(zonesListed, (_, { payload }) => payload),
);

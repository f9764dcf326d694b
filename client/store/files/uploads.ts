import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';

/** A file on its way to a task. Its bytes are too large for the outbox, so it needs the network. */
export interface Upload {
  id: string;
  tid: string;
  name: string;
  /** Progress runs from 0 to 1. */
  progress: number;
}

export const uploadProgressed = createAction<Upload>('uploads/progressed');
export const uploadEnded = createAction<string>('uploads/ended');

export const uploadsReducer: Reducer<Upload[]> = createReducer<Upload[]>([], (on) =>
  on
    .addCase(uploadProgressed, (uploads, { payload }) => {
      const index = uploads.findIndex(({ id }) => id === payload.id);
      uploads[index < 0 ? uploads.length : index] = payload;
    })
    .addCase(uploadEnded, (uploads, { payload }) => uploads.filter(({ id }) => id !== payload)),
);

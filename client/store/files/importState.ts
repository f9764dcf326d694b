import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import type { ImportPreview, PastImport } from '../../domain/transfer';
import { ApiError } from '../api';
import type { Thunk } from '../store';

export interface Imports {
  past: PastImport[];
  /** The preview is of the file that the page's address names. */
  preview: ImportPreview | null;
  /** The step under way. Its progress runs from 0 to 1, where that is known. */
  step: { name: 'uploading' | 'reading' | 'importing'; progress?: number } | null;
}

const previewed = createAction<ImportPreview | null>('imports/previewed');
const importsListed = createAction<PastImport[]>('imports/listed');
export const importStepped = createAction<Imports['step']>('imports/stepped');

export const importsReducer: Reducer<Imports> = createReducer<Imports>(
  { past: [], preview: null, step: null },
  (on) =>
    on
      .addCase(previewed, (imports, { payload }) => ({ ...imports, preview: payload }))
      .addCase(importsListed, (imports, { payload }) => ({ ...imports, past: payload }))
      .addCase(importStepped, (imports, { payload }) => ({ ...imports, step: payload })),
);

export function loadImports(options: Record<string, string>): Thunk<Promise<void>> {
  return async (dispatch, _getState, { api }) => {
    try {
      if (options.upload) dispatch(previewed(await api.previewImport(options)));
      else dispatch(importsListed(await api.listImports()));
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      dispatch(previewed({ columns: [], problem: error.reason }));
    }
  };
}

import { createAction, createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import type { AccountDetails, Feedback, SignInOptions } from '../../domain/people/account';
import { nullIfUnreachable } from '../api';
import { pageLeft } from '../events';
import type { Thunk } from '../store';

export interface Account {
  details: AccountDetails | null;
  /** This is set only on a page for someone who is not signed in. */
  signInOptions: SignInOptions | null;
  feedback: Feedback | null;
  isSigningOut?: boolean;
}

const detailsLoaded = createAction<AccountDetails | null>('account/detailsLoaded');
export const signOutRequested = createAction('account/signOutRequested');
export const signOutFailed = createAction<string>('account/signOutFailed');

export const accountReducer: Reducer<Account> = createReducer<Account>(
  { details: null, signInOptions: null, feedback: null },
  (on) =>
    on
      .addCase(detailsLoaded, (account, { payload }) => ({ ...account, details: payload }))
      .addCase(pageLeft, (account) => ({ ...account, feedback: null }))
      .addCase(signOutRequested, (account) => ({ ...account, isSigningOut: true }))
      .addCase(signOutFailed, (account, { payload: text }) => ({
        ...account,
        isSigningOut: false,
        feedback: { isError: true, text },
      })),
);

export function loadAccount(): Thunk<Promise<void>> {
  return async (dispatch, _getState, { api }) => {
    dispatch(detailsLoaded(await api.readAccount().catch(nullIfUnreachable)));
  };
}

import { configureStore, Tuple } from '@reduxjs/toolkit';
import type { Action, Store } from 'redux';
import { withExtraArgument, type ThunkAction, type ThunkDispatch } from 'redux-thunk';
import type { Api } from './api';
import { reducer, type State } from './reducer';
import { PullQueue } from './replica/pullQueue';

export interface Extra {
  api: Api;
  pulls: PullQueue;
}

export type Thunk<Result = void> = ThunkAction<Result, State, Extra, Action>;
export type Dispatch = ThunkDispatch<State, Extra, Action>;
export type AppStore = Store<State> & { dispatch: Dispatch };

/** Each request on the server has a store of its own, and so has each tab. */
export function createStore(api: Api, preloadedState?: Partial<State>): AppStore {
  const extra: Extra = { api, pulls: new PullQueue() };
  return configureStore({
    reducer,
    preloadedState,
    middleware: () => new Tuple(withExtraArgument<State, Action, Extra>(extra)),
    enhancers: (defaults) => defaults({ autoBatch: false }),
    devTools: process.env.NODE_ENV === 'development',
  });
}

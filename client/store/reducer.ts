import { combineReducers, type Reducer } from 'redux';
import { accountReducer, type Account } from './account';
import { chronicleReducer, type Chronicle } from './chronicle';
import { connectionReducer, type Connection } from './connection';
import { draftsReducer, type Drafts } from './drafts';
import { historyReducer, type History } from './history';
import { importsReducer, type Imports } from './imports';
import { justAddedReducer } from './justAdded';
import { noticesReducer, type Notice } from './notices';
import { outboxReducer } from './outbox';
import type { OutboxEntry } from './outboxEntry';
import { overlayReducer, type Overlay } from './overlay';
import { replicaReducer, type Replica } from './replica';
import { selectionReducer } from './selection';
import { sessionReducer, type Session } from './session';
import { storageReducer, type DeviceStorage } from './storage';
import { uploadsReducer, type Upload } from './uploads';
import { zonesReducer } from './zones';

export interface State {
  session: Session;
  /** What the server has confirmed. */
  replica: Replica;
  /** The user's changes that the replica does not hold yet. */
  outbox: OutboxEntry[];
  storage: DeviceStorage;
  chronicle: Chronicle;
  uploads: Upload[];
  imports: Imports;
  connection: Connection;
  history: History;
  drafts: Drafts;
  notices: Notice[];
  selection: string[];
  justAdded: string[];
  overlay: Overlay;
  zones: string[];
  account: Account;
}

export const reducer: Reducer<State, { type: string }, Partial<State>> = combineReducers({
  session: sessionReducer,
  replica: replicaReducer,
  outbox: outboxReducer,
  storage: storageReducer,
  chronicle: chronicleReducer,
  uploads: uploadsReducer,
  imports: importsReducer,
  connection: connectionReducer,
  history: historyReducer,
  drafts: draftsReducer,
  notices: noticesReducer,
  selection: selectionReducer,
  justAdded: justAddedReducer,
  overlay: overlayReducer,
  zones: zonesReducer,
  account: accountReducer,
});

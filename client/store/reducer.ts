import { combineReducers, type Reducer } from 'redux';
import { outboxReducer } from './changes/outbox';
import type { OutboxEntry } from './changes/outboxEntry';
import { noticesReducer, type Notice } from './changes/refusals';
import { historyReducer, type History } from './changes/undoStack';
import { importsReducer, type Imports } from './files/importState';
import { uploadsReducer, type Upload } from './files/uploads';
import { chronicleReducer, type Chronicle } from './lists/history';
import { replicaReducer, type Replica } from './replica/replica';
import { draftsReducer, type Drafts } from './screen/drafts';
import { justAddedReducer } from './screen/justAdded';
import { overlayReducer, type Overlay } from './screen/overlay';
import { selectionReducer } from './screen/selection';
import { zonesReducer } from './screen/zoneNames';
import { accountReducer, type Account } from './session/account';
import { connectionReducer, type Connection } from './session/connection';
import { storageReducer, type DeviceStorage } from './session/deviceStorage';
import { sessionReducer, type Session } from './session/session';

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

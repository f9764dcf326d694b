import { combineReducers, type Reducer } from 'redux';
import { outboxReducer } from './changes/outbox';
import type { OutboxEntry } from './changes/outboxEntry';
import { trayReducer, type Tray } from './changes/tray';
import { undoStackReducer, type UndoStack } from './changes/undoStack';
import { importsReducer, type Imports } from './files/importState';
import { uploadsReducer, type Upload } from './files/uploads';
import { historyReducer, type History } from './lists/history';
import { replicaReducer, type Replica } from './replica/replica';
import { draftsReducer, type Drafts } from './screen/drafts';
import { justAddedReducer } from './screen/justAdded';
import { justTickedReducer, type JustTicked } from './screen/justTicked';
import { overlayReducer, type Overlay } from './screen/overlay';
import { postedFormReducer, type PostedForm } from './screen/postedForm';
import { selectionReducer } from './screen/selection';
import { zoneNamesReducer } from './screen/zoneNames';
import { accountReducer, type Account } from './session/account';
import { connectionReducer, type Connection } from './session/connection';
import { storageReducer, type DeviceStorage } from './session/deviceStorage';
import { serverPagesReducer, type ServerPages } from './session/serverPages';
import { sessionReducer, type Session } from './session/session';

export interface State {
  session: Session;
  /** What the server has confirmed. */
  replica: Replica;
  /** The user's changes that the replica does not hold yet. */
  outbox: OutboxEntry[];
  storage: DeviceStorage;
  history: History;
  uploads: Upload[];
  imports: Imports;
  connection: Connection;
  undoStack: UndoStack;
  drafts: Drafts;
  postedForm: PostedForm | null;
  tray: Tray;
  selection: string[];
  justAdded: string[];
  justTicked: JustTicked;
  overlay: Overlay | null;
  zones: string[];
  account: Account;
  serverPages: ServerPages;
}

export const reducer: Reducer<State, { type: string }, Partial<State>> = combineReducers({
  session: sessionReducer,
  replica: replicaReducer,
  outbox: outboxReducer,
  storage: storageReducer,
  history: historyReducer,
  uploads: uploadsReducer,
  imports: importsReducer,
  connection: connectionReducer,
  undoStack: undoStackReducer,
  drafts: draftsReducer,
  postedForm: postedFormReducer,
  tray: trayReducer,
  selection: selectionReducer,
  justAdded: justAddedReducer,
  justTicked: justTickedReducer,
  overlay: overlayReducer,
  zones: zoneNamesReducer,
  account: accountReducer,
  serverPages: serverPagesReducer,
});

import { answerNow } from '../../domain/commands/questions';
import { entriesOf, type RefusedChange } from '../../domain/tray/refusedChange';
import { isSavedAlready } from '../../domain/tray/textClashes';
import { selectData } from '../selectors';
import type { Thunk } from '../store';
import { readerOf } from './reader';
import { traySettled } from './tray';

/** Drops the entries whose text is there by now, whoever has written it. */
export function settleSavedEdits(): Thunk {
  return (dispatch, getState) => {
    const state = getState();
    // The server must have the text, since this tab's outbox may still hold the very edit that another was refused.
    const readers = [state.replica, selectData(state)].map(readerOf);
    const isSaved = ({ intent }: RefusedChange) =>
      !intent || readers.every((reader) => answerNow(reader, isSavedAlready(intent)));
    const saved = entriesOf(state.tray.changes)
      .filter(([first]) => first.intent)
      .filter((entry) => entry.every(isSaved))
      .flat();
    if (saved.length > 0) dispatch(traySettled(saved.map(({ id }) => id)));
  };
}

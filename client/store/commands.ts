import { parseIntent, type Intent } from '../domain/commands/vocabulary';
import type { Submission, Typed } from '../domain/forms';
import { newId } from '../domain/ids';
import { reasonOf } from '../domain/refusal';
import { commandQueued, formRefused } from './events';
import type { Thunk } from './store';
import { selectCopies } from './view';
import { WorkingCopy } from './workingCopy';

/** Shows the intent's effect at once and queues it for the server, or throws its refusal. */
export function perform(intent: Intent, typed: Typed | null = null): Thunk {
  return (dispatch, getState) => {
    const state = getState();
    const at = Math.max(Date.now(), (state.outbox.at(-1)?.at ?? 0) + 1);
    const context = { uid: state.session.uid, now: new Date(at).toISOString() };
    const { label } = new WorkingCopy(selectCopies(state)).decide(intent, context);
    dispatch(commandQueued({ command: { ...intent, id: newId() }, at, label, typed }));
  };
}

/** Whether the form was accepted. */
export function submitForm({ intent, typed }: Submission): Thunk<boolean> {
  return (dispatch) => {
    try {
      dispatch(perform(parseIntent(intent), typed));
      return true;
    } catch (error) {
      dispatch(formRefused({ id: newId(), typed, reason: reasonOf(error) }));
      return false;
    }
  };
}

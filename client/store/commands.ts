import { parseIntent, type Intent } from '../domain/commands/vocabulary';
import type { Submission, Typed } from '../domain/forms';
import { newId } from '../domain/ids';
import { reasonOf } from '../domain/refusal';
import { commandsQueued, formRefused, reversalRefused } from './events';
import type { Direction, Gesture, OutboxEntry } from './events';
import type { State } from './reducer';
import type { Thunk } from './store';
import { selectCopies } from './view';
import { WorkingCopy } from './workingCopy';

/** Shows the intents' effect at once and queues them as one gesture, or throws the first refusal. */
export function perform(intents: Intent[], typed: Typed | null = null): Thunk {
  return (dispatch, getState) =>
    void dispatch(commandsQueued(rehearse(getState(), intents, typed)));
}

/** Whether the form was accepted. */
export function submitForm({ intent, typed }: Submission): Thunk<boolean> {
  return (dispatch) => {
    try {
      dispatch(perform([parseIntent(intent)], typed));
      return true;
    } catch (error) {
      dispatch(formRefused({ id: newId(), typed, reason: reasonOf(error) }));
      return false;
    }
  };
}

/** Undo and redo are new commands, so they work offline, and clash like any other. */
export function reverseLast(direction: Direction): Thunk {
  return (dispatch, getState) => {
    const last = getState().history[direction].at(-1);
    if (!last) return;
    try {
      const { entries, gesture } = rehearse(getState(), last.reverse, null);
      dispatch(commandsQueued({ entries, gesture: { ...gesture, label: last.label }, direction }));
    } catch (error) {
      dispatch(reversalRefused({ gesture: last, direction, reason: reasonOf(error) }));
    }
  };
}

function rehearse(state: State, intents: Intent[], typed: Typed | null) {
  const working = new WorkingCopy(selectCopies(state));
  const start = Math.max(Date.now(), (state.outbox.at(-1)?.at ?? 0) + 1);
  const gesture: Gesture = { ids: [], label: '', reverse: [] };

  const entries = intents.map((intent, index): OutboxEntry => {
    const [id, at] = [newId(), start + index];
    const { changes, label, undo } = working.run(intent, {
      uid: state.session.uid,
      now: new Date(at).toISOString(),
    });
    gesture.ids.push(id);
    if (changes.length > 0) {
      gesture.label = label;
      gesture.reverse.unshift(...undo);
    }
    return { command: { ...intent, id }, at, label, typed };
  });
  return { entries, gesture };
}

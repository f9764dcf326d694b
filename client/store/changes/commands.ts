import type { Intent } from '../../domain/commands/commandTypes';
import { CLASH_STATUS } from '../../domain/commands/late/clashes';
import type { Submission, Typed } from '../../domain/forms/submission';
import { NotLoaded } from '../../domain/onDemand';
import { reasonOf, type Reason } from '../../domain/refusal';
import { commandsQueued, formRefused, reversalRefused, type Direction } from '../events';
import {
  draftsDiscarded,
  draftsRestored,
  handBack,
  isDraftOf,
  projectTypedIn,
  setAside,
  WAITING_DRAFT,
  withDetails,
} from '../screen/drafts';
import { selectData } from '../selectors';
import type { Thunk } from '../store';
import { lazyRules } from './lazyRules';
import { prepareCommands } from './prepareCommands';

const NOT_FETCHED: Reason = {
  status: 503,
  detail: 'A part of the app could not be loaded. Try again when you are online.',
};

/** Shows the intents' effect at once and queues them as a gesture, or throws the first refusal. */
export function perform(intents: Intent[], typed: Typed | null = null): Thunk {
  return (dispatch, getState) => {
    if (intents.length > 0) dispatch(commandsQueued(prepareCommands(getState(), intents, typed)));
  };
}

/** Works like `perform`, but shows a refusal to the user instead of throwing it. */
export function act(intents: Intent[]): Thunk {
  return (dispatch) =>
    attempt(
      () => dispatch(perform(intents)),
      (reason) => dispatch(formRefused({ typed: null, reason })),
    );
}

export function submitForm(submission: Submission, onAccepted?: () => void): Thunk {
  return (dispatch, getState) => {
    const typed = submission.typed && withDetails(submission.typed, getState().drafts);
    const keysOf = (form: Typed | null) =>
      Object.keys(getState().drafts).filter((key) => isDraftOf(form?.form, key));
    const held = Object.entries(getState().drafts).filter(([key]) => isDraftOf(typed?.form, key));
    // While the form waits for code, its box is free for the next text, and the device keeps this one.
    // A form of the tray has no box, so its text is only in the draft that it saves.
    const text =
      Object.values(typed?.drafts ?? {})
        .flatMap(({ value }) => value || [])
        .join('\n\n') || held.find(([key]) => WAITING_DRAFT.test(key))?.[1].value;
    const aside = text ? setAside(text) : null;
    let intents: Intent[] | undefined;
    let hasWaited = false;
    const submit = () => {
      const { intentsOf, WorkingCopy } = lazyRules.get();
      const { drafts, session } = getState();
      const context = { uid: session.uid, now: new Date().toISOString() };
      const shown = new WorkingCopy(selectData(getState()));
      intents = shown.read(intentsOf(submission, context));
      dispatch(perform(intents, typed));
      // Text typed while the code was loading belongs to the next submission, so it is kept.
      if (hasWaited) {
        dispatch(draftsRestored(drafts));
        dispatch(draftsDiscarded(keysOf(aside)));
      }
      onAccepted?.();
    };
    attempt(
      submit,
      (reason) => {
        const isBoxTaken = hasWaited && keysOf(typed).length > 0;
        if (hasWaited && !isBoxTaken) {
          // What was picked for the text goes back into the box with it.
          dispatch(draftsRestored(Object.fromEntries(held)));
          dispatch(draftsDiscarded(keysOf(aside)));
        }
        const refused = { typed: isBoxTaken ? aside : typed, reason, intents };
        if (!intents || reason.status !== CLASH_STATUS) dispatch(formRefused(refused));
        // This code has arrived with the rules.
        else
          void import(/* webpackChunkName: "rules" */ './fillTray').then(({ refuseForm }) =>
            dispatch(refuseForm({ ...refused, pid: projectTypedIn(typed) })),
          );
      },
      () => {
        if (hasWaited) return;
        hasWaited = true;
        dispatch(draftsRestored(handBack(aside)));
        dispatch(draftsDiscarded(keysOf(typed)));
      },
    );
  };
}

/** Undo and redo are new commands, so they work offline, and clash like any other. */
export function reverseLast(direction: Direction): Thunk {
  return (dispatch, getState) => {
    const last = getState().undoStack[direction].at(-1);
    if (!last) return;
    attempt(
      () => {
        const { entries, gesture } = prepareCommands(getState(), last.reverse, null);
        dispatch(
          commandsQueued({ entries, gesture: { ...gesture, label: last.label }, direction }),
        );
      },
      (reason) => dispatch(reversalRefused({ gesture: last, direction, reason })),
    );
  };
}

/** Does the work at once if it can, and otherwise as soon as the code that it lacks has come. */
function attempt(work: () => void, refuse: (reason: Reason) => void, onWait?: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof NotLoaded)) {
      refuse(reasonOf(error));
      return;
    }
    onWait?.();
    error.load().then(
      () => attempt(work, refuse, onWait),
      () => refuse(NOT_FETCHED),
    );
  }
}

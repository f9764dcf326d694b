import type { Intent } from '../../domain/commands/commandTypes';
import { intentsOf } from '../../domain/forms/intents';
import type { Submission, Typed } from '../../domain/forms/submission';
import type { OnDemand } from '../../domain/onDemand';
import { reasonOf, refusal, type Reason } from '../../domain/refusal';
import { commandsQueued, reversalRefused, type Direction } from '../events';
import {
  draftsDiscarded,
  draftsRestored,
  handBack,
  isDraftOf,
  projectTypedIn,
  setAside,
  withDetails,
} from '../screen/drafts';
import { selectData, selectLanguage } from '../selectors';
import type { Thunk } from '../store';
import { findMissingLibrary } from './missingLibrary';
import { prepareCommands } from './prepareCommands';
import { refuseForm } from './refusedForms';
import { WorkingCopy } from './workingCopy';

/** Shows the intents' effect at once and queues them as a gesture, or throws the first refusal. */
export function perform(intents: Intent[], typed: Typed | null = null): Thunk {
  return (dispatch, getState) => {
    if (intents.length > 0) dispatch(commandsQueued(prepareCommands(getState(), intents, typed)));
  };
}

/** Works like `perform`, but shows a refusal to the user instead of throwing it. */
export function act(intents: Intent[]): Thunk {
  return (dispatch, getState) =>
    runWhenLoaded(
      findMissingLibrary(intents, selectData(getState())),
      () => dispatch(perform(intents)),
      (reason) => dispatch(refuseForm({ typed: null, reason })),
    );
}

export function submitForm(submission: Submission, onAccepted?: () => void): Thunk {
  return (dispatch, getState) => {
    const typed = submission.typed && withDetails(submission.typed, getState().drafts);
    const keysOf = (form: Typed | null) =>
      Object.keys(getState().drafts).filter((key) => isDraftOf(form?.form, key));
    const held = Object.entries(getState().drafts).filter(([key]) => isDraftOf(typed?.form, key));
    const library = findMissingLibrary([submission], selectData(getState()));
    const texts = Object.values(typed?.drafts ?? {}).flatMap(({ value }) => value || []);
    const aside = library && texts.length > 0 ? setAside(texts.join('\n\n')) : null;
    // While the form waits, its box is free for the next text, and the device keeps this one.
    if (library) {
      dispatch(draftsRestored(handBack(aside)));
      dispatch(draftsDiscarded(keysOf(typed)));
    }

    let intents: Intent[] = [];
    const submit = () => {
      const { drafts, session } = getState();
      const context = { uid: session.uid, now: new Date().toISOString() };
      intents = new WorkingCopy(selectData(getState())).read(intentsOf(submission, context));
      dispatch(perform(intents, typed));
      // Text typed during the wait belongs to the next submission, so it is kept.
      if (library) {
        dispatch(draftsRestored(drafts));
        dispatch(draftsDiscarded(keysOf(aside)));
      }
      onAccepted?.();
    };
    const refuse = (reason: Reason) => {
      const isBoxTaken = library && keysOf(typed).length > 0;
      if (library && !isBoxTaken) {
        // What was picked for the text goes back into the box with it.
        dispatch(draftsRestored(Object.fromEntries(held)));
        dispatch(draftsDiscarded(keysOf(aside)));
      }
      const pid = projectTypedIn(typed);
      dispatch(refuseForm({ typed: isBoxTaken ? aside : typed, reason, intents, pid }));
    };
    runWhenLoaded(library, submit, refuse);
  };
}

/** Undo and redo are new commands, so they work offline, and clash like any other. */
export function reverseLast(direction: Direction): Thunk {
  return (dispatch, getState) => {
    const last = getState().undoStack[direction].at(-1);
    if (!last) return;
    runWhenLoaded(
      findMissingLibrary(last.reverse, selectData(getState())),
      () => {
        const { entries, gesture } = prepareCommands(getState(), last.reverse, null);
        dispatch(
          commandsQueued({ entries, gesture: { ...gesture, label: last.label }, direction }),
        );
      },
      (reason) => {
        const language = selectLanguage(getState());
        dispatch(reversalRefused({ gesture: last, direction, reason, language }));
      },
    );
  };
}

/** Every change passes this gate. With no library to wait for, it shows in the same frame. */
function runWhenLoaded(
  library: OnDemand<unknown> | undefined,
  change: () => void,
  refuse: (reason: Reason) => void,
): void {
  const run = () => {
    try {
      change();
    } catch (error) {
      refuse(reasonOf(error));
    }
  };
  if (library) library.load().then(run, () => refuse(refusal(503, 'device.codeNotLoaded').reason));
  else run();
}

import type { Intent } from '../../domain/commands/commandTypes';
import { CLASH_STATUS } from '../../domain/commands/late/clashes';
import type { Meanwhile } from '../../domain/commands/origin';
import type { Typed } from '../../domain/forms/submission';
import { newId } from '../../domain/ids';
import type { Reason } from '../../domain/refusal';
import { argsOf, textEditsIn, textsIn } from '../../domain/tray/textEdits';
import { describeRefusal, isTextClash } from '../../domain/tray/wording';
import { formRefused } from '../events';
import type { State } from '../reducer';
import { draftsDiscarded, isDraftOf } from '../screen/drafts';
import { selectData, selectLanguage, selectTask } from '../selectors';
import type { Thunk } from '../store';
import { readerOf } from './reader';
import { trayFilled } from './tray';
import { WorkingCopy } from './workingCopy';
import { nameOfOther, nameOfSubject } from './trayNames';

export interface RefusedForm {
  typed: Typed | null;
  reason: Reason;
  /** The commands that the form stood for, if it could be read. */
  intents?: Intent[];
  meanwhile?: Meanwhile | undefined;
  formIsGone?: boolean;
  /** The project in which the text was typed, or in which a plain form's page showed its task. */
  pid?: string | undefined;
}

/**
 * A refused form comes back as it was, and is itself the way on. The tray takes the change over
 * only where sending the form again cannot help: after a clash, or if its rows have changed.
 */
export function refuseForm({ intents = [], meanwhile, pid, ...refused }: RefusedForm): Thunk {
  return (dispatch, getState) => {
    const { typed, reason, formIsGone } = refused;
    const state = getState();
    const language = selectLanguage(state);
    const clashing = intents.find((intent) => isTextClash({ intent, reason }));
    const homes = intents.flatMap((intent) => projectOf(state, intent) ?? []);
    // A form that has come back once was drawn after the move, so the server names no cause.
    const hasMoved = reason.status === CLASH_STATUS && pid && homes.some((home) => home !== pid);
    const blamed = clashing ?? (formIsGone || meanwhile || hasMoved ? intents[0] : undefined);
    if (!blamed) {
      dispatch(formRefused({ ...refused, language }));
      return;
    }
    const title = nameOfSubject(state, blamed);
    const cause = meanwhile ?? findLastEdit(state, blamed);
    const by = nameOfOther(state, cause);
    const shared = {
      ...describeRefusal({ intent: blamed, title, reason, meanwhile: cause, by }, language),
      ...{ group: newId(), title, status: reason.status, isClash: clashing !== undefined },
      by,
      pid: pid ?? projectOf(state, blamed),
    };
    const shown = new WorkingCopy(selectData(state));
    const changes = intents.map((intent, index) => ({
      ...shared,
      id: newId(),
      at: Date.now() + index,
      intent,
      date: shown.dateUnder(intent),
      texts: textsIn(intent),
    }));
    dispatch(trayFilled({ changes, opens: true }));
    const drafts = Object.keys(state.drafts);
    if (typed) dispatch(draftsDiscarded(drafts.filter((key) => isDraftOf(typed.form, key))));
  };
}

function projectOf(state: State, intent: Intent): string | undefined {
  const { tid = '', parent } = argsOf(intent);
  const task = selectTask(state, undefined, tid) ?? selectTask(state, undefined, parent ?? '');
  return task?.pid ?? (intent.type === 'task/create' ? intent.args.pid : undefined);
}

/** A clash that the tab finds by itself has no account from the server. An open pane has the history. */
function findLastEdit({ history, replica }: State, intent: Intent): Meanwhile | undefined {
  const { tid = null, pid = '' } = argsOf(intent);
  const row = tid ? readerOf(replica).task(tid)?.task : readerOf(replica).project(pid);
  const fields = textEditsIn(intent).map(({ field }) => field);
  const [last] = Object.values(history.histories)
    .map((page) => page.filter((entry) => entry.tid === tid && (tid ?? entry.pid === pid)))
    // A page that was fetched before the row's last change would blame an earlier writer.
    .filter((page) => page.some(({ at }) => at === row?.updatedAt))
    .flat()
    .filter(({ previous }) => fields.some((field) => field in previous))
    .sort((a, b) => b.at.localeCompare(a.at));
  return last && { actor: last.actor, actorName: last.actorName, text: '' };
}

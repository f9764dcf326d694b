import type { Command, Intent } from '../../domain/commands/commandTypes';
import { CLASH_STATUS } from '../../domain/commands/late/clashes';
import type { Meanwhile } from '../../domain/commands/origin';
import { answerNow } from '../../domain/commands/questions';
import type { Typed } from '../../domain/forms/submission';
import { newId } from '../../domain/ids';
import type { Reason } from '../../domain/refusal';
import { entriesOf, groupOf, type RefusedChange } from '../../domain/tray/refusedChange';
import { argsOf, textEditsIn, textsIn, withArgs } from '../../domain/tray/textEdits';
import { isSavedAlready } from '../../domain/tray/textClashes';
import { describeOverwrite, describeRefusal, isTextClash } from '../../domain/tray/wording';
import { commandRefused, formRefused } from '../events';
import type { State } from '../reducer';
import { draftsDiscarded, isDraftOf } from '../screen/drafts';
import { selectData, selectProject, selectTask } from '../selectors';
import type { Thunk } from '../store';
import { overwritesUnseen, type OutboxEntry } from './outboxEntry';
import { readerOf } from './reader';
import { trayFilled, traySettled } from './tray';
import { WorkingCopy } from './workingCopy';

/** For so long after a change, its user is taken to be waiting for the answer. */
const JUST_NOW_MS = 10_000;

/** Takes a refused command out of the outbox, and keeps all that it said in the tray. */
export function refuseCommand(entry: OutboxEntry, reason: Reason, meanwhile?: Meanwhile): Thunk {
  return (dispatch, getState) => {
    const state = getState();
    const { command, at, label } = entry;
    const intent = withLatestTexts(command, state.outbox.slice(positionOf(entry, state) + 1));
    const title = entry.title ?? nameOfSubject(state, intent);
    const refused = { intent, label, title, reason, meanwhile, isUndo: command.seen?.isUndo };
    const change: RefusedChange = {
      ...describeRefusal(refused),
      ...{ id: command.id, at, title, status: reason.status, by: nameOfOther(state, meanwhile) },
      pid: command.seen?.pid,
      date: entry.date,
      texts: textsIn(intent),
      isClash: isTextClash(refused),
      // An undo that is refused has nothing to go on with.
      intent: refused.isUndo ? undefined : intent,
    };
    const holder = state.tray.changes.find(
      (kept) => kept.id !== change.id && holdsTextsOf(kept, intent),
    );
    const joined = holder
      ? { ...change, group: groupOf(holder), detail: holder.detail, texts: [], intent: undefined }
      : joinGroup(change, state.tray.changes);
    // The tray is stored first, so that a tab which closes in between still has the text.
    dispatch(addAnswer(joined, at));
    dispatch(commandRefused({ entry, reason }));
  };
}

/** Offers the title that an accepted rename has replaced, unless the user had seen it. */
export function offerOverwritten(entry: OutboxEntry, meanwhile: Meanwhile | undefined): Thunk {
  return (dispatch, getState) => {
    const { command, at } = entry;
    if (command.type !== 'task/edit' || !overwritesUnseen(entry, meanwhile)) return;
    const { tid, descr = '' } = command.args;
    const change: RefusedChange = {
      ...describeOverwrite(descr, meanwhile),
      ...{ id: command.id, at, by: nameOfOther(getState(), meanwhile), isOverwrite: true },
      pid: command.seen?.pid,
      texts: [meanwhile.replaced],
      intent: { type: 'task/edit', args: { tid, descr: meanwhile.replaced } },
    };
    dispatch(addAnswer(change, at));
  };
}

/** A command that was sent twice, after a reload or by a second tab, keeps the entry that it has. */
function addAnswer(change: RefusedChange, madeAt: number): Thunk {
  return (dispatch, getState) => {
    if (getState().tray.changes.some(({ id }) => id === change.id)) return;
    dispatch(trayFilled({ changes: [change], opens: Date.now() - madeAt < JUST_NOW_MS }));
  };
}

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
    const clashing = intents.find((intent) => isTextClash({ intent, reason }));
    const homes = intents.flatMap((intent) => projectOf(state, intent) ?? []);
    // A form that has come back once was drawn after the move, so the server names no cause.
    const hasMoved = reason.status === CLASH_STATUS && pid && homes.some((home) => home !== pid);
    const blamed = clashing ?? (formIsGone || meanwhile || hasMoved ? intents[0] : undefined);
    if (!blamed) {
      dispatch(formRefused(refused));
      return;
    }
    const title = nameOfSubject(state, blamed);
    const cause = meanwhile ?? findLastEdit(state, blamed);
    const shared = {
      ...describeRefusal({ intent: blamed, title, reason, meanwhile: cause }),
      ...{ group: newId(), title, status: reason.status, isClash: clashing !== undefined },
      by: nameOfOther(state, cause),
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

function positionOf({ command }: OutboxEntry, { outbox }: State): number {
  return outbox.findIndex((entry) => entry.command.id === command.id);
}

/**
 * Follows a text through the edits that were made on top of it, so that the latest one is kept. An
 * edit in another project was meant for other readers, and stays a change of its own.
 */
function withLatestTexts({ type, args, seen }: Command, later: OutboxEntry[]): Intent {
  let intent = { type, args } as Intent;
  const inSameProject = later.filter(({ command }) => command.seen?.pid === seen?.pid);
  for (const next of inSameProject.flatMap(({ command }) => textEditsIn(command))) {
    const isOnTop = textEditsIn(intent).some(
      ({ subject, mine }) => subject === next.subject && mine === next.base,
    );
    if (isOnTop) intent = withArgs(intent, { [next.field]: next.mine });
  }
  return intent;
}

/** Tells whether an earlier change has taken in all that this edit says. */
function holdsTextsOf({ intent: kept }: RefusedChange, intent: Intent): boolean {
  const { tid, pid, cid, sid, fid, was, merge, ...fields } = argsOf(intent);
  const held = kept ? textEditsIn(kept) : [];
  const covered = textEditsIn(intent).filter((edit) =>
    held.some(({ subject, mine }) => subject === edit.subject && mine === edit.mine),
  );
  return covered.length > 0 && covered.length === Object.keys(fields).length;
}

/** Changes to one task make one entry, and so do changes without a text that failed for one reason. */
function joinGroup(change: RefusedChange, changes: RefusedChange[]): RefusedChange {
  const others = changes.filter(({ id, isOverwrite }) => id !== change.id && !isOverwrite);
  const { tid, parent } = change.intent ? argsOf(change.intent) : {};
  const onTask = (wanted: unknown) =>
    others.filter(({ intent }) => wanted && intent && argsOf(intent).tid === wanted);

  const creation = [...onTask(tid), ...onTask(parent)].find(
    ({ intent }) => intent?.type === 'task/create',
  );
  // It failed only because its task was not added, which the entry says already.
  if (creation) return { ...change, group: groupOf(creation), detail: creation.detail };
  const isAlike = ({ texts, detail, intent }: RefusedChange) =>
    texts.length + change.texts.length === 0 &&
    detail === change.detail &&
    !intent === !change.intent;
  // Choosing between two lines must not also carry out a refused move or deletion.
  const first =
    onTask(tid).find(({ isClash }) => !isClash === !change.isClash) ?? others.find(isAlike);
  return first ? { ...change, group: groupOf(first) } : change;
}

function projectOf(state: State, intent: Intent): string | undefined {
  const { tid = '', parent } = argsOf(intent);
  const task = selectTask(state, undefined, tid) ?? selectTask(state, undefined, parent ?? '');
  return task?.pid ?? (intent.type === 'task/create' ? intent.args.pid : undefined);
}

function nameOfSubject(state: State, intent: Intent): string | undefined {
  const { tid, parent, pid = '' } = argsOf(intent);
  if (!tid) return selectProject(state, pid)?.name;
  return selectTask(state, undefined, intent.type === 'task/create' ? (parent ?? '') : tid)?.descr;
}

function nameOfOther({ session }: State, meanwhile: Meanwhile | undefined): string | undefined {
  return meanwhile?.actor === session.uid ? undefined : meanwhile?.actorName;
}

/** A clash that the tab finds by itself has no account from the server. An open pane has the history. */
function findLastEdit({ history, replica, session }: State, intent: Intent): Meanwhile | undefined {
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
  const actorName = last?.actor === session.uid ? 'You' : last?.actorName;
  return last && { actor: last.actor, actorName: actorName ?? '', text: '' };
}

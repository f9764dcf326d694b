import type { Command, Intent } from '../../domain/commands/commandTypes';
import type { Meanwhile } from '../../domain/commands/origin';
import type { Reason } from '../../domain/refusal';
import { groupOf, type RefusedChange } from '../../domain/tray/refusedChange';
import { argsOf, textEditsIn, textsIn, withArgs } from '../../domain/tray/textEdits';
import { describeOverwrite, describeRefusal, isTextClash } from '../../domain/tray/wording';
import { commandRefused } from '../events';
import type { State } from '../reducer';
import { selectLanguage } from '../selectors';
import type { Thunk } from '../store';
import { overwritesUnseen, type OutboxEntry } from './outboxEntry';
import { trayFilled } from './tray';
import { nameOfOther, nameOfSubject } from './trayNames';

/** For so long after a change, its user is taken to be waiting for the answer. */
const JUST_NOW_MS = 10_000;

/** Takes a refused command out of the outbox, and keeps all that it said in the tray. */
export function refuseCommand(entry: OutboxEntry, reason: Reason, meanwhile?: Meanwhile): Thunk {
  return (dispatch, getState) => {
    const state = getState();
    const { command, at, label } = entry;
    const intent = withLatestTexts(command, state.outbox.slice(positionOf(entry, state) + 1));
    const title = entry.title ?? nameOfSubject(state, intent);
    const by = nameOfOther(state, meanwhile);
    const refused = { intent, label, title, reason, meanwhile, by, isUndo: command.seen?.isUndo };
    const change: RefusedChange = {
      ...describeRefusal(refused, selectLanguage(state)),
      ...{ id: command.id, at, title, status: reason.status, by },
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
    const by = nameOfOther(getState(), meanwhile);
    const change: RefusedChange = {
      ...describeOverwrite(descr, by, selectLanguage(getState())),
      ...{ id: command.id, at, by, isOverwrite: true },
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

import { msg } from '@lingui/core/macro';
import { parseIntent, type Intent } from '../../domain/commands/commandTypes';
import { CLASH_STATUS } from '../../domain/commands/late/clashes';
import type { Context } from '../../domain/commands/effect';
import type { Reading } from '../../domain/commands/questions';
import { intentsOf } from '../../domain/forms/intents';
import { derivedId } from '../../domain/ids';
import { hasClash, linesGivenUp, type Clash } from '../../domain/merge/mergeText';
import { word, type Message } from '../../domain/messages/i18n';
import type { Language } from '../../domain/messages/languages';
import { hasMoreReaders, inboxId } from '../../domain/projects';
import { Refusal } from '../../domain/refusal';
import type { RefusedChange, TrayEntry } from '../../domain/tray/refusedChange';
import { compareTexts, rebaseEdit, type Comparison } from '../../domain/tray/textClashes';
import { argsOf, textEditsIn, textsIn, withArgs, type AnyArgs } from '../../domain/tray/textEdits';
import type { Data } from '../replica/replica';
import { readerOf } from './reader';
import { WorkingCopy } from './workingCopy';

/** One click that settles an entry. */
export interface WayOn {
  label: string;
  intents: Intent[];
}

export interface WaysOn {
  /** The texts in which both sides changed the same line. */
  clashes: Comparison[];
  /** The most likely comes first. */
  ways: WayOn[];
}

/** The user must see afresh what these would destroy. */
const NEVER_AGAIN = /purge|trash\/empty|attachment\//;

/** Works out what the user can do about an entry. Only what the rules would accept now is offered. */
export function findWaysOn(entry: TrayEntry, data: Data, now: string, language: Language): WaysOn {
  const [{ by, isOverwrite, status, titleForm }] = entry;
  const intents = entry.flatMap(({ intent }) => (intent ? withoutAssumptions(intent) : []));
  const [first] = intents;
  if (!first || intents.some(({ type }) => NEVER_AGAIN.test(type)))
    return { clashes: [], ways: [] };
  const offer = (label: Message, steps: Intent[], givenUp?: Partial<Clash>): WayOn[] => {
    const tried = tryOut(steps, data, now, { givenUp, titleForm });
    return tried ? [{ label: word(language, label), intents: tried }] : [];
  };
  if (isOverwrite)
    return { clashes: [], ways: offer(by ? msg`Use ${by}’s` : msg`Use that one`, intents) };
  if (first.type === 'task/create') {
    const ways = placesFor(first, data).flatMap(([label, place]) =>
      // A draft has no status, since it was never sent.
      offer(status ? label : msg`Add to the Inbox`, placed(intents, place)),
    );
    return { clashes: [], ways: ways.slice(0, 1) };
  }

  const shown = new WorkingCopy(data);
  const clashes = intents
    .flatMap((intent) => shown.read(compareTexts(intent)))
    .filter(({ merged }) => hasClash(merged));
  const canKeepBoth = clashes.some(({ isLong }) => isLong);
  const choose = (label: Message, side: keyof Clash) =>
    offer(
      label,
      intents,
      linesGivenUp(
        clashes.flatMap(({ merged }) => merged),
        side,
      ),
    );
  const theirs = by ? msg`${by}’s` : msg`The other`;
  const choices = [
    ...(canKeepBoth ? offer(msg`Keep both`, intents) : []),
    ...(clashes.length > 0
      ? [
          ...choose(
            msg({ message: 'Mine', comment: 'Keeps the user’s version of a text.' }),
            'mine',
          ),
          ...choose(theirs, 'theirs'),
        ]
      : []),
  ];
  if (choices.length > 0) return { clashes, ways: choices };

  const { tid } = argsOf(first);
  const hasText = intents.some((intent) => textsIn(intent).length > 0);
  const anyway = hasText ? msg`Save it anyway` : msg`Do it anyway`;
  const again = offer(
    status === CLASH_STATUS ? anyway : status ? msg`Try again` : msg`Save`,
    intents,
  );
  if (again.length > 0 || !tid || !hasText) return { clashes: [], ways: again };
  const restoring: Intent = { type: 'task/restore', args: { tid } };
  const ways = [
    ...offer(msg`Restore it and save`, [restoring, ...intents]),
    ...offer(msg`Add as a new task`, newTaskFrom(entry, data, language)),
  ];
  return { clashes: [], ways };
}

/** Tells whether a way on would show a text to people who were not in the project that it was typed in. */
export function hasNewReaders(entry: TrayEntry, data: Data): boolean {
  const reader = readerOf(data);
  const [{ intent: first }] = entry;
  // A move to another project takes the task to where its user meant it to be, but only a first step
  // is sure to precede the texts.
  const { tid = '', pid: to } = first?.type === 'task/move' ? first.args : {};
  if (to && to !== reader.task(tid)?.task.pid) return false;
  return entry.some(({ intent, pid, texts }) => {
    const now =
      intent?.type === 'task/create'
        ? reader.project(intent.args.pid)
        : intent && reader.task(argsOf(intent).tid ?? '')?.project;
    if (!pid || !now || now.members.length === 1 || texts.length === 0) return false;
    const then = reader.project(pid);
    return !then || hasMoreReaders(now, then);
  });
}

/** The user has now seen what happened, so only a text keeps its base, which merging needs. */
function withoutAssumptions(intent: Intent): Intent {
  const bases = textEditsIn(intent).map(({ field, base }): [string, string] => [field, base]);
  const { was, ...args } = argsOf(intent);
  if (intent.type === 'task/complete') delete args.due;
  const kept = bases.length > 0 && { was: Object.fromEntries(bases) };
  return { type: intent.type, args: { ...args, ...kept } } as Intent;
}

/** Lists where a task that was not added could go, from the nearest to what the user meant. */
function placesFor(creation: Intent, { profile }: Data): [Message, AnyArgs][] {
  const alone = { parent: null, after: undefined, before: undefined };
  const loose = { ...alone, section: null, assignee: null, blockedBy: [] };
  const label = argsOf(creation).parent ? msg`Add by itself` : msg`Add it anyway`;
  return [
    [msg`Add it again`, {}],
    [label, alone],
    [label, loose],
    [msg`Add to the Inbox`, { ...loose, pid: inboxId(profile.uid) }],
  ];
}

/** An entry may hold several pasted tasks. The subtasks that were added under one go where it goes. */
function placed(intents: Intent[], place: AnyArgs): Intent[] {
  const { parent, ...below } = place;
  const added = intents.flatMap(({ type, args }) => (type === 'task/create' ? args.tid : []));
  return intents.map((intent) =>
    intent.type === 'task/create'
      ? withArgs(intent, added.includes(intent.args.parent ?? '') ? below : place)
      : intent,
  );
}

/** Gathers the latest title, all other texts and the fields that were set, where their own task is out of reach. */
function newTaskFrom(entry: TrayEntry, { profile }: Data, language: Language): Intent[] {
  const [{ id, title = word(language, msg`Kept text`) }] = entry;
  const titles = entry.flatMap(({ intent }) =>
    intent?.type === 'task/edit' ? (intent.args.descr ?? []) : [],
  );
  const others = entry.flatMap(({ texts }) => texts).filter((text) => !titles.includes(text));
  const { date } = entry.find((change) => change.date) ?? {};
  const fields = { descr: titles.at(-1) ?? title, notes: others.join('\n\n'), ...date };
  const tid = derivedId(profile.uid, `${id} ${others.join()}`);
  const settings = entry.flatMap(({ intent }): Intent[] => {
    if (!intent || !['task/edit', 'task/schedule', 'reminder/set'].includes(intent.type)) return [];
    // The Inbox has no members to assign.
    const { tid: _, descr, notes, assignee, was, merge, ...args } = argsOf(intent);
    const isEmpty = Object.values(args).every((value) => value === undefined);
    return isEmpty ? [] : [{ type: intent.type, args: { ...args, tid } } as Intent];
  });
  return [
    { type: 'task/create', args: { tid, pid: inboxId(profile.uid), ...fields } },
    ...settings,
  ];
}

/**
 * Runs the steps on a copy, and returns those that are to be sent. One that fails is left out,
 * unless it is the first, holds a text, or would have taken a task away from other readers. In
 * those cases this way is closed.
 */
function tryOut(
  steps: Intent[],
  data: Data,
  now: string,
  { givenUp = {}, titleForm }: { givenUp?: Partial<Clash> } & Pick<RefusedChange, 'titleForm'>,
): Intent[] | null {
  const context = { uid: data.profile.uid, now };
  const working = new WorkingCopy(data);
  const accepted: Intent[] = [];
  // `hasNewReaders` counts on such an entry to put its task where the user meant it to be.
  const isUnwarned = steps[0]?.type === 'task/create' || steps[0]?.type === 'task/move';
  for (const step of steps.map(withoutCarriedNotes)) {
    try {
      const intents =
        titleForm && step.type === 'task/edit'
          ? working.read(readTitle(step, titleForm, context))
          : [parseIntent(working.read(rebaseEdit(step, givenUp)))];
      for (const each of intents) working.run(each, context);
      accepted.push(...intents);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (accepted.length === 0 || textsIn(step).length > 0) return null;
      if (isUnwarned && leavesSharedProject(step, working.data)) return null;
    }
  }
  return accepted;
}

function leavesSharedProject({ type, args }: Intent, data: Data): boolean {
  if (type !== 'task/move' || !args.pid) return false;
  const project = readerOf(data).task(args.tid)?.project;
  return !!project && project.pid !== args.pid && project.members.length > 1;
}

/** Saves a drafted title as its box would, which leaves a title without phrases just as it was typed. */
function* readTitle(edit: Intent, form: object, context: Context): Reading<Intent[]> {
  const intents = yield* intentsOf(
    { type: 'form/rename', args: { ...edit.args, ...form } },
    context,
  );
  const setsField = (intent: Intent) =>
    intent.type !== 'task/edit' || (intent.args.priority ?? intent.args.assignee) !== undefined;
  return intents.some(setsField) ? intents : [parseIntent(edit)];
}

/** The edit after a move repeats the notes that the move carries. A side must be chosen only once. */
function withoutCarriedNotes(step: Intent, index: number, steps: Intent[]): Intent {
  const before = steps[index - 1];
  const carried = before?.type === 'task/move' ? before.args.edit?.notes : undefined;
  const { notes, was, ...args } = argsOf(step);
  return carried !== undefined && carried === notes ? ({ type: step.type, args } as Intent) : step;
}

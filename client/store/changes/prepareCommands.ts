import type { Change } from '../../domain/commands/changes';
import type { Command, Intent } from '../../domain/commands/commandTypes';
import type { Typed } from '../../domain/forms/submission';
import { newId } from '../../domain/ids';
import { word } from '../../domain/messages/i18n';
import type { Gesture, Step } from '../events';
import type { State } from '../reducer';
import { projectTypedIn } from '../screen/drafts';
import { selectData } from '../selectors';
import { labelGesture, type Deed } from './gestureLabel';
import type { OutboxEntry } from './outboxEntry';
import { rememberReplay } from './replay';
import { narrowSeen, selectProjectsOfUnsentMoves, selectSeen, selectTabs } from './seen';
import { WorkingCopy } from './workingCopy';

/**
 * Runs a gesture on the data that the user sees, and makes commands that record what was seen.
 * Throws the first refusal.
 */
export function prepareCommands(
  state: State,
  steps: Step[],
  typed: Typed | null,
): { entries: OutboxEntry[]; gesture: Gesture } {
  const working = new WorkingCopy(selectData(state));
  const { uid, clockError, language } = state.session;
  const [tabs, movedIn] = [selectTabs(state), selectProjectsOfUnsentMoves(state)];
  const all = selectSeen(state);
  const start = Math.max(Date.now(), (state.outbox.at(-1)?.at ?? 0) + 1);
  const deeds: Deed[] = [];
  const reversals: Step[][] = [];

  const projectIdOf = ({ args }: Intent) =>
    'tid' in args ? working.projectIdOf(args.tid) : undefined;
  // A subtask's box is named after its parent, which the steps need not mention.
  const [, subject = ''] = typed?.form.split(':') ?? [];
  const boxHome = working.projectIdOf(subject) ?? (steps[0] && projectIdOf(steps[0]));

  const entries = steps.map((step, index): OutboxEntry => {
    const [at, home] = [start + index, projectIdOf(step)];
    const title = (step.type === 'task/edit' && typed?.drafts.descr?.was) || working.titleOf(step);
    const date = working.dateUnder(step);
    const now = new Date(at + clockError).toISOString();
    // A text is meant for the project that it was typed in, unless this gesture sends it to another.
    const target = step.type === 'task/create' ? step.args.pid : home;
    const shownIn = (target === boxHome && projectTypedIn(typed)) || home;
    // If its task is known to have left, the tab refuses it too. Otherwise a redo could save it unasked.
    const late = shownIn && shownIn !== target ? { ...all, pid: shownIn } : step.seen;
    const effect = working.run(step, { uid, now, language, seen: late });
    const { changes, undo, assumed } = effect;
    const label = effect.label ? word(language, effect.label) : '';

    const [id, args] = [newId(), { ...step.args, ...assumed }];
    // A label's command reaches all tasks of its projects, even if the store holds none of them.
    const reached = (step.type.startsWith('label/') && 'projects' in args && args.projects) || [];
    const pids = new Set([...movedIn, ...reached, ...changes.flatMap(projectsOf)]);
    for (const pid of [home, shownIn]) if (pid) pids.add(pid);
    if ('pid' in step.args && step.args.pid) pids.add(step.args.pid);
    // Emptying the trash can reach projects of which the store holds no deleted row.
    const seen = step.type === 'trash/empty' ? all : narrowSeen(all, pids, shownIn);
    if (changes.length + reached.length > 0) {
      deeds.push({ step, label, undo });
      reversals.push(
        undo.map((each) => ({
          ...each,
          reverses: id,
          seen: { ...seen, tabs, ...step.seenByReverse, pid: projectIdOf(each), isUndo: true },
          seenByReverse: step.seen,
        })),
      );
    }
    // An undo has not seen the tabs whose commands were taken on after its gesture.
    const seenTabs = tabs.filter((tab) => step.seen?.tabs?.includes(tab) ?? true);
    const command = {
      id,
      type: step.type,
      args,
      at: now,
      seen: { ...(step.seen ?? seen), tabs: seenTabs },
    } as Command;
    const rewind = undo.find((each) => each.type === 'task/rewind')?.args;
    return { command, at, label, typed, title, date, rewind };
  });

  rememberReplay(state.replica, [...state.outbox, ...entries], working.data);

  const gesture: Gesture = {
    ids: entries.map(({ command }) => command.id),
    label: labelGesture(deeds, working.data, language),
    reverse: reversals.reverse().flat(),
  };
  return { entries, gesture };
}

function projectsOf(change: Change): string[] {
  if (change.kind === 'profile') return [];
  if (change.kind === 'comment') return [change.pid];
  return [change.before, change.after].flatMap((row) => row?.pid ?? []);
}

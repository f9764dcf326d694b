import { msg } from '@lingui/core/macro';
import { derivedId } from '../../ids';
import { LIMITS } from '../../limits';
import { newProject, newRow, sectionsOf } from '../../projects';
import type { Project, Task } from '../../rows';
import { untickChecklists } from '../../tasks/checklists';
import { BLANK_TASK, copyFields, PUBLIC_FIELDS } from '../../tasks/fieldLists';
import { shorten } from '../../values/text';
import type { Change } from '../changes';
import type { Args } from '../commandTypes';
import type { Context, Decision } from '../effect';
import { liveDescendantsOf, reopenAbove } from '../family';
import { isRewordedUnseen, listUnseenAdditions } from '../late/readers';
import { tooLate } from '../late/unseen';
import { LATE_COPY_MARK, LATE_PROJECT_MARK } from '../leavingProject';
import { liveProject, liveTask, requireUnused } from '../lookups';
import { ask, type Reading } from '../questions';
import { lastRankIn, rankAfter, rankBeside } from '../ranking';
import { planShift, restartRepeats } from '../templates';
import { wholeRow } from './taskRules';

// A copy has its original's fields, files and dependencies, but no comments, reactions or reminders.
// The ids of further copies are derived from the given one, so the browser and the server agree.

/** Puts an open copy of a task and its subtasks right after it. */
export function* duplicateTask({ tid, copy }: Args<'task/duplicate'>, context: Context): Decision {
  const { now } = context;
  const source = yield* liveTask(tid);
  const originals = [source, ...(yield* liveDescendantsOf(source))];
  const copies = new Map(originals.map((each) => [each.tid, derivedId(copy, each.tid)])).set(
    tid,
    copy,
  );
  yield* requireUnused('task', [...copies.values()]);
  const copyOf = (id: string) => copies.get(id) ?? id;

  const { rank, spreading } = yield* rankBeside(source, 'after', { tid: copy });
  let lastRank = yield* lastRankIn(source.pid);
  const marksOf = yield* marksOfCopies(originals, context);
  const openCopyOf = (task: Task): Task => ({
    ...copied(task, copyOf, now),
    rank: task === source ? rank : (lastRank = rankAfter(lastRank)),
    completedAt: null,
    marks: marksOf(task),
    notes: untickChecklists(task.notes),
  });
  const [top, below] = [openCopyOf(source), originals.slice(1).map(openCopyOf)];
  const above = yield* reopenAbove(top, now);

  const was = { ...wholeRow(top), subtasks: source.subtasks, attachments: top.attachments.length };
  return {
    changes: [...[top, ...below].map(creation), ...spreading, ...above.changes],
    label: msg`Duplicated “${{ name: shorten(source.descr) }}”`,
    undo: [{ type: 'task/delete', args: { tid: copy, was } }, ...above.undo],
  };
}

/**
 * With `startOn`, all dates shift so that the earliest falls on it, and with `endOn` the latest.
 * With `reopen`, the copy holds no progress: its tasks, checklists and repeats begin afresh.
 */
export function* duplicateProject(
  { pid, copy, name, reopen, ...anchor }: Args<'project/duplicate'>,
  context: Context,
): Decision {
  const { uid, now } = context;
  const source = yield* liveProject(pid, 'viewer');
  yield* requireUnused('project', [copy]);
  const copyOf = (id: string) => derivedId(copy, id);
  const ownName = Array.from(`Copy of ${source.name}`).slice(0, LIMITS.titleCharacters).join('');
  const profile = yield* ask('profile', false);
  const project: Project = {
    ...newProject(copy, name ?? ownName, profile, now),
    descr: reopen ? untickChecklists(source.descr) : source.descr,
    color: source.color,
    sections: sectionsOf(source).map((section) => ({ ...section, sid: copyOf(section.sid) })),
    rank: rankAfter(yield* ask('lastProjectRank', null)),
  };

  const live = (yield* ask('tasks', { pid })).filter(({ deletedAt }) => !deletedAt);
  const originals = reopen ? yield* restartRepeats(live) : live;
  const tids = new Set(originals.map(({ tid }) => tid));
  const shift = planShift(originals, anchor, profile.zone);
  const marksOf = yield* marksOfCopies(originals, context);
  const isReworded = yield* isRewordedUnseen(source, originals, context);
  // No task could bear the mark that keeps a late share from showing the new words.
  if (isReworded && originals.length === 0) throw tooLate('project.changedMeanwhile');
  const tasks = originals.map((task): Task =>
    Object.assign(copied(task, copyOf, now), shift(task), {
      pid: copy,
      section: task.section && copyOf(task.section),
      blockedBy: task.blockedBy.filter((tid) => tids.has(tid)).map(copyOf),
      notes: reopen ? untickChecklists(task.notes) : task.notes,
      completedAt: reopen ? null : task.completedAt,
      copiedCompletion: reopen ? null : task.completedAt,
      assignee: task.assignee === uid ? uid : null,
      marks: isReworded ? [...marksOf(task), LATE_PROJECT_MARK] : marksOf(task),
    }),
  );
  yield* requireUnused(
    'section',
    project.sections.map(({ sid }) => sid),
  );
  yield* requireUnused(
    'task',
    tasks.map(({ tid }) => tid),
  );

  const done = reopen ? 0 : source.done;
  const was = { name: project.name, pending: source.pending + source.done - done, done };
  return {
    changes: [{ kind: 'project', before: null, after: project }, ...tasks.map(creation)],
    label: name
      ? msg`Duplicated “${{ original: shorten(source.name) }}” as “${{ name: shorten(name) }}”`
      : msg`Duplicated “${{ name: shorten(source.name) }}”`,
    undo: [{ type: 'project/delete', args: { pid: copy, was } }],
  };
}

/** Returns a function that gives a task's copy its marks. An unseen comment is not copied, so it counts for nothing. */
function* marksOfCopies(originals: Task[], context: Context): Reading<(task: Task) => string[]> {
  const additions = yield* listUnseenAdditions(originals, context);
  const tids = new Set(additions.filter(({ current }) => !current.cid).map(({ tid }) => tid));
  return ({ tid }) => (tids.has(tid) ? [LATE_COPY_MARK] : []);
}

function copied(task: Task, copyOf: (tid: string) => string, now: string): Task {
  // Assigning to one copy is several times as fast as spreading, and a project has thousands of tasks.
  return Object.assign(copyFields({ ...BLANK_TASK }, task, PUBLIC_FIELDS), newRow(now), {
    tid: copyOf(task.tid),
    parent: task.parent && copyOf(task.parent),
    blockedBy: task.blockedBy.map(copyOf),
    rank: task.rank,
    attachments: task.attachments,
  });
}

function creation(after: Task): Change {
  return { kind: 'task', before: null, after };
}

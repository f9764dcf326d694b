import { listOf } from '../lists/lists';
import { compareText } from '../lists/order';
import type { Project, Task } from '../rows';
import { joinChanges, type Change } from './changes';
import { ask, type Reading } from './questions';

// Counts are stored, so that a page can show them without reading the rows that they count.

export interface Shift {
  pending: number;
  done: number;
  labels: Map<string, number>;
}

/** Returns how far each count moves, for every project that the changes touch. */
export function countShifts(changes: Change[]): Map<string, Shift> {
  const shifts = new Map<string, Shift>();
  const count = (row: Project | Task | null, step: number) => {
    if (!row) return;
    const shift = shifts.get(row.pid) ?? { pending: 0, done: 0, labels: new Map<string, number>() };
    shifts.set(row.pid, shift);
    if (!('tid' in row) || row.deletedAt) return;
    shift[listOf(row) === 'open' ? 'pending' : 'done'] += step;
    for (const label of row.labels) add(shift.labels, label, step);
  };
  for (const change of changes) {
    if (change.kind !== 'project' && change.kind !== 'task') continue;
    count(change.before, -1);
    count(change.after, 1);
  }
  return shifts;
}

export function shifted(project: Project, shift: Shift): Project {
  return {
    ...project,
    pending: project.pending + shift.pending,
    done: project.done + shift.done,
    labelCounts: shiftedLabels(project.labelCounts, shift),
  };
}

function shiftedLabels(counts: Project['labelCounts'], { labels }: Shift): Project['labelCounts'] {
  if (!counts || labels.size === 0) return counts;
  const totals = new Map(counts);
  for (const [label, step] of labels) add(totals, label, step);
  return [...totals].sort(([a], [b]) => compareText(a, b));
}

/** Adds the changes that keep each parent's counts of its subtasks right. */
export function* withSubtaskCounts(changes: Change[]): Reading<Change[]> {
  const [all, done] = [new Map<string, number>(), new Map<string, number>()];
  const changed = new Map<string, Task | null>();
  const count = (task: Task | null, step: number) => {
    if (!task?.parent || task.deletedAt) return;
    add(all, task.parent, step);
    if (task.completedAt) add(done, task.parent, step);
  };
  for (const change of changes) {
    if (change.kind !== 'task') continue;
    changed.set((change.before ?? change.after).tid, change.after);
    count(change.before, -1);
    count(change.after, 1);
  }

  const adjustments: Change[] = [];
  for (const tid of new Set([...all.keys(), ...done.keys()])) {
    const before = changed.has(tid) ? changed.get(tid) : (yield* ask('task', tid))?.task;
    if (!before) continue;
    const subtasks = before.subtasks + (all.get(tid) ?? 0);
    const subtasksDone = before.subtasksDone + (done.get(tid) ?? 0);
    adjustments.push({ kind: 'task', before, after: { ...before, subtasks, subtasksDone } });
  }
  return adjustments.length > 0 ? joinChanges([...changes, ...adjustments]) : changes;
}

function add(counts: Map<string, number>, key: string, step: number): void {
  const count = (counts.get(key) ?? 0) + step;
  if (count === 0) counts.delete(key);
  else counts.set(key, count);
}

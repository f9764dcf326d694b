import type { Action } from 'redux';
import type { ListName } from '../domain/lists';
import type { ProjectUpdate, PullReply, Range } from '../domain/pull';
import type { Project, Task } from '../domain/rows';
import { pulled } from './events';
import { joinRanges, WHOLE_LIST } from './ranges';

export type TaskMap = Record<string, Task>;

/** One project, and as many of its tasks as have been fetched. */
export interface ProjectCopy {
  project: Project;
  tasks: TaskMap;
  /** Every change up to this `seq` has been applied. */
  cursor: number;
  /** The stretches of each list in which no task is missing. */
  ranges: Record<ListName, Range[]>;
}

export interface Replica {
  /** Null until the first pull. */
  epoch: string | null;
  copies: Record<string, ProjectCopy>;
}

/** Written without Immer, which would walk a map of thousands of tasks on every change. */
export function replicaReducer(
  replica: Replica = { epoch: null, copies: {} },
  action: Action,
): Replica {
  return pulled.match(action) ? applyPull(replica, action.payload.reply) : replica;
}

function applyPull(replica: Replica, { epoch, pids, updates }: PullReply): Replica {
  const held = epoch === replica.epoch ? Object.entries(replica.copies) : [];
  const visible = new Set(pids);
  const kept = held.filter(([pid]) => visible.has(pid));
  if (epoch === replica.epoch && updates.length === 0 && kept.length === held.length)
    return replica;

  const copies = Object.fromEntries(kept);
  for (const update of updates) {
    copies[update.project.pid] = applyUpdate(copies[update.project.pid], update);
  }
  return { epoch, copies };
}

function applyUpdate(held: ProjectCopy | undefined, update: ProjectUpdate): ProjectCopy {
  const { project, since } = update;
  const base = since === null ? undefined : held;
  // A late reply never replaces newer rows.
  if (base && project.seq < base.project.seq) return base;

  const rangesOf = (list: ListName, count: number) =>
    // Changes since the very start are the whole list, and an empty list has nothing to fetch.
    since === 0 || count === 0
      ? [WHOLE_LIST]
      : joinRanges([
          ...(base?.ranges[list] ?? []),
          ...update.ranges.filter((range) => range.list === list),
        ]);

  return {
    project: base?.project.seq === project.seq ? base.project : project,
    tasks: applyRows(base?.tasks ?? {}, update),
    // If the reply starts beyond the cursor, the next pull must still fetch what lies between.
    cursor: base && (since ?? 0) > base.cursor ? base.cursor : project.seq,
    ranges: {
      open: rangesOf('open', project.pending),
      completed: rangesOf('completed', project.done),
    },
  };
}

function applyRows(held: TaskMap, { removed, tasks }: ProjectUpdate): TaskMap {
  if (removed.length + tasks.length === 0) return held;
  const rows = { ...held };
  for (const tid of removed) Reflect.deleteProperty(rows, tid);
  for (const task of tasks) {
    if ((rows[task.tid]?.version ?? 0) < task.version) rows[task.tid] = task;
  }
  return rows;
}

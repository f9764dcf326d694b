import { createAction } from '@reduxjs/toolkit';
import type { Action } from 'redux';
import { listOf, type ListName } from '../domain/lists';
import { positionOf } from '../domain/order';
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

/** The browser's storage holds a replica, which may be older or newer than the page's, and fuller. */
export const replicaRecalled = createAction<Replica>('replica/recalled');

/** Written without Immer, which would walk a map of thousands of tasks on every change. */
export function replicaReducer(
  replica: Replica = { epoch: null, copies: {} },
  action: Action,
): Replica {
  if (replicaRecalled.match(action)) return mergeReplicas(replica, action.payload);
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

/** The page's own replica says which projects exist. */
function mergeReplicas(replica: Replica, recalled: Replica): Replica {
  if (recalled.epoch !== replica.epoch) return replica;
  const copies = Object.entries(replica.copies).map(([pid, own]): [string, ProjectCopy] => {
    const other = recalled.copies[pid];
    if (!other) return [pid, own];
    return [pid, other.cursor > own.cursor ? mergeCopies(own, other) : mergeCopies(other, own)];
  });
  return { ...replica, copies: Object.fromEntries(copies) };
}

/** It takes the older cursor, so the next pull brings the older rows up to date. */
function mergeCopies(older: ProjectCopy, newer: ProjectCopy): ProjectCopy {
  const isSuperseded = (task: Task) => {
    const [list, position] = [listOf(task), positionOf(task)];
    return (
      list && newer.ranges[list].some(({ after, until }) => after < position && position <= until)
    );
  };
  const kept = Object.entries(older.tasks).filter(([, task]) => !isSuperseded(task));
  const joined = (list: ListName) => joinRanges([...older.ranges[list], ...newer.ranges[list]]);
  return {
    project: newer.project,
    tasks: { ...Object.fromEntries(kept), ...newer.tasks },
    cursor: older.cursor,
    ranges: { open: joined('open'), completed: joined('completed') },
  };
}

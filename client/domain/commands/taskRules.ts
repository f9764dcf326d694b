import { rankAfter } from '../order';
import type { Task } from '../rows';
import { quote } from '../text';
import { differences, newRow, reviseTask } from './changes';
import { refuseClashes, reverseEdit } from './clashes';
import { lastTaskRank, liveProject, liveTask, trashedTask, unusedId } from './lookups';
import { plan, type Plan } from './plan';
import type { Args } from './vocabulary';

export function createTask({ tid, pid, descr }: Args<'task/create'>): Plan {
  const lookups = { project: liveProject(pid), id: unusedId('task', tid), last: lastTaskRank(pid) };
  return plan(lookups, ({ last }, { now }) => {
    const task: Task = {
      tid,
      pid,
      descr,
      rank: rankAfter(last),
      completedAt: null,
      ...newRow(now),
    };
    return {
      changes: [{ kind: 'task', before: null, after: task }],
      label: `Added ${quote(descr)}`,
      undo: [{ type: 'task/delete', args: { tid, was: { descr, completedAt: null } } }],
    };
  });
}

export function editTask({ tid, was, ...fields }: Args<'task/edit'>): Plan {
  return plan({ task: liveTask(tid) }, ({ task }, { now }) => {
    refuseClashes<Task>(task, was, fields);
    const changed = differences<typeof fields>(task, fields);
    return {
      changes: reviseTask(task, changed, now),
      label: `Edited ${quote(fields.descr ?? task.descr)}`,
      undo: [{ type: 'task/edit', args: { tid, ...reverseEdit(task, changed) } }],
    };
  });
}

export function completeTask({ tid }: Args<'task/complete'>): Plan {
  return plan({ task: liveTask(tid) }, ({ task }, { now }) => ({
    changes: reviseTask(task, { completedAt: task.completedAt ?? now }, now),
    label: `Completed ${quote(task.descr)}`,
    undo: [{ type: 'task/reopen', args: { tid } }],
  }));
}

export function reopenTask({ tid }: Args<'task/reopen'>): Plan {
  return plan({ task: liveTask(tid) }, ({ task }, { now }) => ({
    changes: reviseTask(task, { completedAt: null }, now),
    label: `Reopened ${quote(task.descr)}`,
    undo: [{ type: 'task/complete', args: { tid } }],
  }));
}

export function moveTask({ tid, pid, was }: Args<'task/move'>): Plan {
  const lookups = { task: liveTask(tid), project: liveProject(pid), last: lastTaskRank(pid) };
  return plan(lookups, ({ task, project, last }, { now }) => {
    refuseClashes(task, was, { pid });
    return {
      changes: task.pid === pid ? [] : reviseTask(task, { pid, rank: rankAfter(last) }, now),
      label: `Moved ${quote(task.descr)} to ${quote(project.name)}`,
      undo: [{ type: 'task/move', args: { tid, pid: task.pid, was: { pid } } }],
    };
  });
}

export function deleteTask({ tid, was }: Args<'task/delete'>): Plan {
  return plan({ task: liveTask(tid) }, ({ task }, { now }) => {
    refuseClashes(task, was);
    return {
      changes: reviseTask(task, { deletedAt: now }, now),
      label: `Deleted ${quote(task.descr)}`,
      undo: [{ type: 'task/restore', args: { tid } }],
    };
  });
}

export function restoreTask({ tid }: Args<'task/restore'>): Plan {
  return plan({ task: trashedTask(tid) }, ({ task }, { now }) => ({
    changes: reviseTask(task, { deletedAt: null }, now),
    label: `Restored ${quote(task.descr)}`,
    undo: [{ type: 'task/delete', args: { tid, was: { descr: task.descr } } }],
  }));
}

export function purgeTask({ tid }: Args<'task/purge'>): Plan {
  return plan({ task: trashedTask(tid) }, ({ task }) => ({
    changes: [{ kind: 'task', before: task, after: null }],
    label: `Deleted ${quote(task.descr)} for good`,
    undo: [],
  }));
}

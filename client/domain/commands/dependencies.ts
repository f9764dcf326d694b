import { badValues, fault, refusal, Refusal, type RefusalCode } from '../refusal';
import type { Task } from '../rows';
import { reviseTask } from './changes';
import type { Effect } from './effect';
import { ask, type Links, type Reading } from './questions';

/**
 * Checks the tasks that `task` is to wait for. Those that it waits for already may be in the trash,
 * and with `inTrash` new ones too.
 */
export function* checkBlockers(task: Task, blockedBy: string[], inTrash = false): Reading<void> {
  const newcomers = blockedBy.filter((tid) => !task.blockedBy.includes(tid));
  let isAnyWaiting = false;
  for (const tid of newcomers) {
    if (tid === task.tid) throw circle('dependency.onItself');
    const blocker = (yield* ask('task', tid))?.task;
    if (blocker?.pid !== task.pid || (blocker.deletedAt && !inTrash))
      throw badValues([fault('blockedBy', 'notTasksOfProject')]);
    isAnyWaiting ||= blocker.blockedBy.length > 0;
  }
  if (!isAnyWaiting || task.waiters === 0) return;

  // Links in the trash count too, so that restoring a task can never close a circle.
  const links = yield* ask('links', task.pid);
  if (!findBlockersBefore(newcomers, links, true).has(task.tid)) return;
  const isInSight = findBlockersBefore(newcomers, links, false).has(task.tid);
  throw circle(isInSight ? 'dependency.circle' : 'dependency.circleInTrash');
}

/** Returns the given ids, and those of all tasks that they wait for, directly or through others. */
function findBlockersBefore(tids: string[], links: Links, followsTrash: boolean): Set<string> {
  const found = new Set(tids);
  for (const tid of found) {
    const task = links.get(tid);
    if (task && (followsTrash || !task.deletedAt))
      for (const each of task.blockedBy) found.add(each);
  }
  return found;
}

/** Returns the ids of all tasks that wait for one, directly or through others. */
export function tasksBehind(tid: string, tasks: readonly Task[]): Set<string> {
  const waitersByTid = new Map<string, string[]>();
  for (const task of tasks) {
    for (const blocker of task.blockedBy)
      if (!waitersByTid.get(blocker)?.push(task.tid)) waitersByTid.set(blocker, [task.tid]);
  }
  // A set's loop also visits what is added to it on the way.
  const found = new Set(waitersByTid.get(tid));
  for (const each of found) for (const waiter of waitersByTid.get(each) ?? []) found.add(waiter);
  return found;
}

/** Returns the tasks that wait for any of the given ones, including those in the trash. */
export function* waitersOf(tasks: Task[]): Reading<Task[]> {
  const blockers = tasks.filter(({ waiters }) => waiters > 0);
  // The server keeps a project's links for a whole batch, so many commands read them only once.
  const awaited = new Set(blockers.map(({ tid }) => tid));
  const found: Task[][] = [];
  for (const pid of new Set(blockers.map((blocker) => blocker.pid))) {
    const tids: string[] = [];
    for (const [tid, { blockedBy }] of yield* ask('links', pid))
      if (blockedBy.some((each) => awaited.has(each))) tids.push(tid);
    found.push(yield* ask('tasks', { pid, where: ['tid', ...tids] }));
  }
  return found.flat();
}

/** Returns the tasks that one waits for, including those in the trash. */
function* blockersOf({ blockedBy }: Task): Reading<Task[]> {
  const blockers: Task[] = [];
  for (const tid of blockedBy) {
    const found = yield* ask('task', tid);
    if (found) blockers.push(found.task);
  }
  return blockers;
}

/** Cuts the links between tasks that leave a project and those that stay. */
export function* cutLinks(travellers: Task[], now: string): Reading<Effect> {
  const leaving = new Set(travellers.map(({ tid }) => tid));
  const staying = (yield* waitersOf(travellers)).filter(({ tid }) => !leaving.has(tid));
  const effect: Effect = { changes: [], undo: [] };
  for (const task of [...travellers, ...staying].filter(({ blockedBy }) => blockedBy.length > 0)) {
    const isKept = (tid: string) => leaving.has(tid) === leaving.has(task.tid);
    effect.changes.push(...reviseTask(task, { blockedBy: task.blockedBy.filter(isKept) }, now));
    for (const { tid } of yield* blockersOf(task)) {
      if (isKept(tid)) continue;
      const before = task.blockedBy.slice(task.blockedBy.indexOf(tid)).find(isKept);
      // Either task may be in the trash by the time of the undo.
      effect.undo.push({
        type: 'task/block',
        args: { tid: task.tid, add: tid, ...(before && { before }), inTrash: true },
      });
    }
  }
  return effect;
}

function circle(code: RefusalCode & `dependency.${string}`): Refusal {
  return refusal(409, code).about(fault('blockedBy', 'makesCircle'));
}

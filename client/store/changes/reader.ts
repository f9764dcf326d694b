import type { Reader, NeighbourQuery } from '../../domain/commands/questions';
import { derivedId } from '../../domain/ids';
import { compileCondition } from '../../domain/lists/conditions';
import { byTaskOrder, splitPosition } from '../../domain/lists/order';
import type { Task } from '../../domain/rows';
import type { Data } from '../replica/replica';
import { taskIn, type TaskTable } from '../replica/taskTable';

type Ranked = Pick<Task, 'tid' | 'rank'>;

/** Answers the rules' questions from the rows that a store holds, which may not be all. */
export function readerOf({ profile, copies }: Data): Reader {
  const tasksIn = (pid: string) => copies[pid]?.tasks ?? [];
  const projects = () => Object.values(copies).map(({ project }) => project);
  const reader: Reader = {
    profile: () => profile,
    projects,
    project: (pid) => copies[pid]?.project,
    task(tid) {
      const copy = Object.values(copies).find(({ tasks }) => taskIn(tasks, tid));
      const task = copy && taskIn(copy.tasks, tid);
      return task && { task, project: copy.project };
    },
    tasks: ({ pid, where }) => tasksIn(pid).filter(compileCondition(where ?? ['and'], 'UTC')),
    links: (pid) =>
      new Map(
        tasksIn(pid)
          .filter(({ blockedBy }) => blockedBy.length > 0)
          .map((task) => [task.tid, task]),
      ),
    neighbours: (stretch) => nearest(tasksIn(stretch.pid), stretch),
    comment: ({ tid, cid }) =>
      copies[reader.task(tid)?.task.pid ?? '']?.comments[tid]?.find((each) => each.cid === cid),
    unseen: () => [],
    dateChanges: () => [],
    zoneOf: () => undefined,
    pause: () => undefined,
    upload: () => undefined,
    staged: () => [],
    ownerless: () => undefined,
    // Only the server knows who has an account. Until it answers, the email stands for the person.
    person: ({ uid, email }) =>
      projects()
        .flatMap(({ members }) => members)
        .find(
          (member) => (uid ? member.uid === uid : member.email === email) && !member.disabled,
        ) ?? {
        uid: uid ?? derivedId('', email),
        name: email,
        email,
      },
    lastProjectRank: () =>
      projects()
        .map(({ rank }) => rank)
        .sort()
        .at(-1) ?? null,
    anyIdTaken({ kind, ids }) {
      if (kind === 'task') return ids.some((tid) => reader.task(tid));
      if (kind === 'comment') {
        const held = Object.values(copies).flatMap(({ comments }) =>
          Object.values(comments).flat(),
        );
        return held.some(({ cid }) => ids.includes(cid));
      }
      if (kind === 'project') return ids.some((pid) => pid in copies);
      return projects().some(({ sections }) => sections.some(({ sid }) => ids.includes(sid)));
    },
  };
  return reader;
}

function nearest(tasks: TaskTable, { from, direction, limit }: NeighbourQuery): Ranked[] {
  const { rank, id } = splitPosition(from);
  const start = { rank, tid: id };
  const compare = (a: Ranked, b: Ranked) => (direction === 'after' ? 1 : -1) * byTaskOrder(a, b);
  if (limit > 1)
    return tasks
      .filter((task) => compare(task, start) > 0)
      .sort(compare)
      .slice(0, limit);

  // Every new task asks for a single neighbour, which one pass finds.
  let best: Ranked | undefined;
  for (const task of tasks)
    if ((!best || compare(task, best) < 0) && compare(task, start) > 0) best = task;
  return best ? [best] : [];
}

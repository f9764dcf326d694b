import { sql } from 'kysely';
import type { FieldCondition, NeighbourQuery } from '../../../client/domain/commands/questions';
import { compileCondition } from '../../../client/domain/lists/conditions';
import type { Show } from '../../../client/domain/lists/lists';
import { LIST_START, splitPosition, type Position } from '../../../client/domain/lists/order';
import type { Task } from '../../../client/domain/rows';
import { chunksOf } from '../../base/chunks';
import { compiledOnce } from '../../db/compiledOnce';
import { fetchTasks, taskFrom, wholeRows, type Selection } from './taskRows';
import type { Viewer } from '../viewer';

type Bound = ReturnType<typeof splitPosition>;

export interface ListWindow {
  pid: string;
  show: Show;
  after?: Position;
  limit?: number;
}

const selectTask = compiledOnce((db, { uid, tid }: { uid: string; tid: string }) =>
  wholeRows(tasksOf({ db, uid }).where('tid', '=', tid), uid),
);

export async function findTask({ db, uid }: Viewer, tid: string): Promise<Task | undefined> {
  return (await selectTask(db, { uid, tid })).map(taskFrom<keyof Task>)[0];
}

/** Returns the tasks in the order of `tids`, leaving out any that the user may not see. */
export async function findTasks(viewer: Viewer, tids: string[]): Promise<Task[]> {
  const found = new Map<string, Task>();
  for (const chunk of chunksOf(tids)) {
    for (const task of await fetchTasks(viewer, tasksOf(viewer).where('tid', 'in', chunk)))
      found.set(task.tid, task);
  }
  return tids.flatMap((tid) => found.get(tid) ?? []);
}

/** Lists one project's tasks in order. */
export function listTasks(
  viewer: Viewer,
  { pid, show, after = LIST_START, limit }: ListWindow,
): Promise<Task[]> {
  return fetchTasks(
    viewer,
    beyond(shown(tasksIn(viewer, pid), show), splitPosition(after), 'after'),
    limit,
  );
}

/** Lists the tasks under one, level by level and in order, until there are `limit` of them. */
export async function listFirstSubtasks(
  viewer: Viewer,
  task: Task,
  limit: number,
): Promise<Task[]> {
  const found: Task[] = [];
  for (let level = [task]; found.length < limit; found.push(...level)) {
    const parents = level.filter(({ subtasks }) => subtasks > 0).map(({ tid }) => tid);
    if (parents.length === 0) break;
    const children = shown(tasksOf(viewer), 'all').where('parent', 'in', parents);
    level = await fetchTasks(viewer, children.orderBy('rank').orderBy('tid'), limit - found.length);
  }
  return found;
}

const selectNeighbours = (direction: NeighbourQuery['direction']) =>
  compiledOnce(
    (db, { uid, pid, limit, rank, id }: Bound & { uid: string; pid: string; limit: number }) =>
      beyond(tasksIn({ db, uid }, pid), { rank, id }, direction)
        .select(['tid', 'rank'])
        .limit(limit),
  );
const SELECT_NEIGHBOURS = { after: selectNeighbours('after'), before: selectNeighbours('before') };

export function listNeighbours(
  { db, uid }: Viewer,
  { pid, from, direction, limit }: NeighbourQuery,
): Promise<Pick<Task, 'tid' | 'rank'>[]> {
  return SELECT_NEIGHBOURS[direction](db, { uid, pid, limit, ...splitPosition(from) });
}

/** The trash is searched too. A task that is asked for by its id or its parent may be in any project. */
export async function findTasksMatching(
  viewer: Viewer,
  pid: string,
  where?: FieldCondition,
): Promise<Task[]> {
  const all = tasksIn(viewer, pid);
  if (!where) return fetchTasks(viewer, all);
  switch (where[0]) {
    case 'is':
      return fetchTasks(viewer, all.where('deletedAt', 'is not', null));
    case 'sid':
      return fetchTasks(viewer, all.where('section', '=', where[1]));
    case 'assignee':
      return fetchTasks(viewer, all.where('assignee', '=', where[1]));
    case 'exactLabel':
    case 'mark': {
      const candidates = all.where(mayContain(where[0] === 'mark' ? 'marks' : 'labels', where[1]));
      return (await fetchTasks(viewer, candidates)).filter(compileCondition(where, 'UTC'));
    }
    default: {
      const [column, ...ids] = where;
      const found: Task[][] = [];
      for (const chunk of chunksOf(ids))
        found.push(await fetchTasks(viewer, tasksOf(viewer).where(column, 'in', chunk)));
      return found.flat();
    }
  }
}

/** Lists the open, dated tasks of projects that are neither archived nor in the trash. */
export function listDatedTasks(viewer: Viewer): Promise<Task[]> {
  const active = viewer.db
    .selectFrom('members')
    .innerJoin('projects', 'projects.pid', 'members.pid')
    .select('members.pid')
    .where('uid', '=', viewer.uid)
    .where('archivedAt', 'is', null)
    .where('deletedAt', 'is', null);
  const open = shown(viewer.db.selectFrom('tasks').where('pid', 'in', active), 'open');
  return fetchTasks(viewer, open.where('due', 'is not', null).orderBy('due').orderBy('tid'));
}

/** Lists the tasks that changed after a cursor, including those in the trash. */
export function listChangedTasks(
  viewer: Viewer,
  pid: string,
  since: number,
  limit: number,
): Promise<Task[]> {
  return fetchTasks(viewer, tasksIn(viewer, pid).where('seq', '>', since).orderBy('seq'), limit);
}

/** Lists the ids of tasks that were moved out of a project or deleted for good after a cursor. */
export async function listRemoved(
  { db }: Viewer,
  pid: string,
  since: number,
  limit?: number,
): Promise<string[]> {
  const query = db
    .selectFrom('tombstones')
    .select('id')
    .where('pid', '=', pid)
    .where('seq', '>', since);
  return (await (limit === undefined ? query : query.limit(limit)).execute()).map(({ id }) => id);
}

/** Lists the tasks that the user can restore, the latest deletion first. */
export function listTrashedTasks(
  viewer: Viewer,
  { after, limit }: { after?: string; limit?: number } = {},
): Promise<Task[]> {
  let query = tasksOf(viewer)
    .where('deletedAt', 'is not', null)
    .where(
      sql<boolean>`(select role from members where uid = ${viewer.uid} and pid = tasks.pid) <> 'viewer'`,
    )
    .where(sql<boolean>`(select "deletedAt" from projects where pid = tasks.pid) is null`)
    .where(sql<boolean>`(select "deletedAt" from tasks as up where up.tid = tasks.parent) is null`)
    .orderBy('deletedAt', 'desc')
    .orderBy('tid', 'desc');
  if (after) {
    const [time = '', id = ''] = after.split('_');
    query = query.where((row) => row(row.refTuple('deletedAt', 'tid'), '<', row.tuple(time, id)));
  }
  return fetchTasks(viewer, query, limit);
}

export function shown(query: Selection, show: Show): Selection {
  const live = query.where('deletedAt', 'is', null);
  return show === 'all' ? live : live.where('completedAt', show === 'open' ? 'is' : 'is not', null);
}

/** Selects a project's tasks, checking the user's membership once and not for each row. */
export function tasksIn({ db, uid }: Viewer, pid: string): Selection {
  const membership = db
    .selectFrom('members')
    .select('pid')
    .where('uid', '=', uid)
    .where('pid', '=', pid);
  return db
    .selectFrom('tasks')
    .where('pid', '=', pid)
    .where((row) => row.exists(membership));
}

export function tasksOf({ db, uid }: Viewer): Selection {
  return db
    .selectFrom('tasks')
    .where(sql<boolean>`exists (select 1 from members where uid = ${uid} and pid = tasks.pid)`);
}

/** Narrows a query to the tasks after or before a position, the nearest first. */
function beyond(
  query: Selection,
  { rank, id }: Bound,
  direction: NeighbourQuery['direction'],
): Selection {
  const [order, comparison] =
    direction === 'after' ? (['asc', '>'] as const) : (['desc', '<'] as const);

  return query
    .where((row) => row(row.refTuple('rank', 'tid'), comparison, row.tuple(rank, id)))
    .orderBy('rank', order)
    .orderBy('tid', order);
}

/** Tests whether a JSON list may hold the item. Unlike `like`, it acts alike on both engines. */
function mayContain(column: 'labels' | 'marks', item: string) {
  // A mark may go on with a place, so its closing quote is not sought.
  const sought = JSON.stringify(item).slice(0, column === 'marks' ? -1 : undefined);
  return sql<boolean>`replace(${sql.ref(column)}, ${sought}, '') <> ${sql.ref(column)}`;
}

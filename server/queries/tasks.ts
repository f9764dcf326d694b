import type { SelectQueryBuilder } from 'kysely';
import type { Show } from '../../client/domain/lists';
import { LIST_START, splitPosition, type Position } from '../../client/domain/order';
import type { Task } from '../../client/domain/rows';
import type { Schema } from '../db/schema';
import type { Viewer } from './viewer';

type TaskQuery = SelectQueryBuilder<Schema, 'tasks', Task>;

const TASK_COLUMNS = [
  'tid',
  'pid',
  'descr',
  'rank',
  'completedAt',
  'version',
  'createdAt',
  'updatedAt',
  'deletedAt',
] as const;

export interface ListWindow {
  pid: string;
  show: Show;
  after?: Position;
  limit?: number;
}

export function findTask(viewer: Viewer, tid: string): Promise<Task | undefined> {
  return tasksOf(viewer).where('tid', '=', tid).executeTakeFirst();
}

/** One project's tasks in order. */
export function listTasks(
  viewer: Viewer,
  { pid, show, after = LIST_START, limit }: ListWindow,
): Promise<Task[]> {
  let query = shown(tasksIn(viewer, pid), show).orderBy('rank').orderBy('tid');
  if (after !== LIST_START) {
    const { rank, id } = splitPosition(after);
    query = query.where((row) => row(row.refTuple('rank', 'tid'), '>', row.tuple(rank, id)));
  }
  return (limit === undefined ? query : query.limit(limit)).execute();
}

/** The tasks that changed after a cursor, those now in the trash included. */
export function listChangedTasks(
  viewer: Viewer,
  pid: string,
  since: number,
  limit: number,
): Promise<Task[]> {
  return tasksIn(viewer, pid).where('seq', '>', since).orderBy('seq').limit(limit).execute();
}

/** The latest first. Those of a project that is itself in the trash go and return with it. */
export function listTrashedTasks(
  viewer: Viewer,
  { after, limit }: { after?: string; limit?: number } = {},
): Promise<Task[]> {
  const liveProjects = viewer.db
    .selectFrom('projects')
    .select('pid')
    .where('deletedAt', 'is', null);
  let query = tasksOf(viewer)
    .where('deletedAt', 'is not', null)
    .where((row) => row.exists(liveProjects.where('projects.pid', '=', row.ref('tasks.pid'))))
    .orderBy('deletedAt', 'desc')
    .orderBy('tid', 'desc');
  if (after) {
    const [time = '', id = ''] = after.split('_');
    query = query.where((row) => row(row.refTuple('deletedAt', 'tid'), '<', row.tuple(time, id)));
  }
  return (limit === undefined ? query : query.limit(limit)).execute();
}

function shown(query: TaskQuery, show: Show): TaskQuery {
  const live = query.where('deletedAt', 'is', null);
  return show === 'all' ? live : live.where('completedAt', show === 'open' ? 'is' : 'is not', null);
}

/** Asks about the membership once, not for each row. */
function tasksIn({ db, uid }: Viewer, pid: string): TaskQuery {
  const membership = db
    .selectFrom('members')
    .select('pid')
    .where('uid', '=', uid)
    .where('pid', '=', pid);
  return db
    .selectFrom('tasks')
    .select(TASK_COLUMNS)
    .where('pid', '=', pid)
    .where((row) => row.exists(membership));
}

function tasksOf({ db, uid }: Viewer): TaskQuery {
  return db
    .selectFrom('tasks')
    .select(TASK_COLUMNS)
    .where((row) =>
      row.exists(
        row
          .selectFrom('members')
          .select('uid')
          .where('uid', '=', uid)
          .whereRef('members.pid', '=', 'tasks.pid'),
      ),
    );
}

import { sql } from 'kysely';
import { isId } from '../../../client/domain/ids';
import type { Task } from '../../../client/domain/rows';
import type { Schema, Stored } from '../../db/schema';
import { taskFrom, wholeRows, type Selection } from './taskRows';
import { tasksIn, tasksOf } from './tasks';
import type { Viewer } from '../viewer';

// CalDAV shows each task as a file. Callers have read the project first, which checks access.

export interface CalendarFile {
  task: Task;
  name: string;
  /** A UID is null unless a client gave it. */
  todoUid: string | null;
  parentUid: string | null;
  kept: string | null;
}

/** A change to a task, or its removal, with the value of the project's counter at that change. */
export interface FileChange {
  tid: string;
  seq: number;
}

type Named = Omit<CalendarFile, 'task' | 'name'> & { name: string | null };

/** A task's file has this name unless a client gave it one. */
export function ownNameOf(tid: string): string {
  return `${tid}.ics`;
}

/** Returns those of the tasks that are in the project, or in its trash. */
export async function findFiles(
  viewer: Viewer,
  pid: string,
  tids: string[],
): Promise<Map<string, CalendarFile>> {
  if (tids.length === 0) return new Map();
  // Asked for one project's tasks, SQLite would walk through all of those and not look up each id.
  const files = await filesIn(viewer, tasksOf(viewer).where('tid', 'in', tids));
  return new Map(files.flatMap((file) => (file.task.pid === pid ? [[file.task.tid, file]] : [])));
}

export async function findFile(viewer: Viewer, tid: string): Promise<CalendarFile | undefined> {
  return (await filesIn(viewer, tasksOf(viewer).where('tid', '=', tid)))[0];
}

/** Returns the task that each name stands for, or last stood for. That task may be gone. */
export async function tidsByName(
  { db }: Viewer,
  pid: string,
  names: string[],
): Promise<Map<string, string>> {
  if (names.length === 0) return new Map();
  const given = await db
    .selectFrom('caldav_names')
    .select(['name', 'tid'])
    .where('pid', '=', pid)
    .where('name', 'in', names)
    .execute();
  const own = names.flatMap((name): [string, string][] => {
    const tid = name.slice(0, -ownNameOf('').length);
    return isId(tid) && name === ownNameOf(tid) ? [[name, tid]] : [];
  });
  return new Map([...own, ...given.map(({ name, tid }): [string, string] => [name, tid])]);
}

/** Returns the tasks that a client gave this UID, in any of the user's projects. */
export function findFilesByUid(viewer: Viewer, todoUid: string): Promise<CalendarFile[]> {
  const given = viewer.db.selectFrom('caldav_tasks').select('tid').where('todoUid', '=', todoUid);
  return filesIn(viewer, tasksOf(viewer).where('tid', 'in', given).orderBy('tid'));
}

export function findFilesAwaiting(viewer: Viewer, parentUid: string): Promise<CalendarFile[]> {
  const awaiting = viewer.db
    .selectFrom('caldav_tasks')
    .select('tid')
    .where('awaitedParent', '=', parentUid);
  return filesIn(viewer, tasksOf(viewer).where('tid', 'in', awaiting).orderBy('tid'));
}

/** Lists every name that the tasks have had in the project, apart from their own. */
export function listGivenNames(
  { db }: Viewer,
  pid: string,
  tids: string[],
): Promise<Schema['caldav_names'][]> {
  return db
    .selectFrom('caldav_names')
    .selectAll()
    .where('tid', 'in', tids)
    .execute()
    .then((names) => names.filter((each) => each.pid === pid));
}

/** Without `since`, this lists all tasks outside the trash. The oldest change comes first. */
export async function listFileChanges(
  viewer: Viewer,
  pid: string,
  since?: number,
): Promise<FileChange[]> {
  const tasks = tasksIn(viewer, pid).select(['tid', 'seq']).orderBy('seq');
  if (since === undefined) return tasks.where('deletedAt', 'is', null).execute();

  const removed = await viewer.db
    .selectFrom('tombstones')
    .select(['id as tid', 'seq'])
    .where('pid', '=', pid)
    .where('seq', '>', since)
    .execute();
  // A task that has left and come back is in both lists, and its return is the later change.
  const all = [...removed, ...(await tasks.where('seq', '>', since).execute())];
  return [...new Map(all.map((each) => [each.tid, each])).values()].sort((a, b) => a.seq - b.seq);
}

export async function hasLeft({ db }: Viewer, tid: string, pid: string): Promise<boolean> {
  const tombstone = db
    .selectFrom('tombstones')
    .select('seq')
    .where('kind', '=', 'task')
    .where('id', '=', tid)
    .where('pid', '=', pid);
  return (await tombstone.executeTakeFirst()) !== undefined;
}

async function filesIn({ uid }: Viewer, query: Selection): Promise<CalendarFile[]> {
  const given = (column: string, tid: string) =>
    sql<string | null>`(select ${sql.id(column)} from caldav_tasks where tid = ${sql.ref(tid)})`;
  const name = sql<string | null>`(select name from caldav_names
    where tid = tasks.tid and pid = tasks.pid and "isFormer" = 0)`;
  const rows: (Stored<Task> & Named)[] = await wholeRows(query, uid)
    .select([
      name.as('name'),
      given('todoUid', 'tasks.tid').as('todoUid'),
      given('todoUid', 'tasks.parent').as('parentUid'),
      given('kept', 'tasks.tid').as('kept'),
    ])
    .execute();
  return rows.map(({ name, todoUid, parentUid, kept, ...task }) => ({
    task: taskFrom<keyof Task>(task),
    name: name ?? ownNameOf(task.tid),
    todoUid,
    parentUid,
    kept,
  }));
}

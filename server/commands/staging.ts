import { sql } from 'kysely';
import type { Change } from '../../client/domain/commands/changes';
import type { Comment, Project, Task } from '../../client/domain/rows';
import { occasionOf } from '../../client/domain/tasks/reminders';
import { chunksOf } from '../base/chunks';
import { serverRefusal } from '../base/refusals';
import type { Database, Sql } from '../db/database';
import { listFrom, toStored } from '../db/schema';
import { advanceProjects, storedProject } from './saveChanges';
import { insertTasks } from './saveTasks';

// An import is too large for one transaction, which would hold up everyone. So it is written in
// portions, into projects without a member. Nobody sees those until the command `import/finish`.

export interface Portion {
  tasks: Task[];
  comments: (Omit<Comment, 'authorName'> & { signature: string | null })[];
}

export interface Staging {
  iid: string;
  uid: string;
  digest: string;
  filename: string;
  tasks: number;
}

/** An unfinished import counts as abandoned this long after its last portion was written. */
const ABANDON_AFTER_MS = 5 * 60_000;

export async function beginStaging(db: Sql, staging: Staging, projects: Project[]): Promise<void> {
  const pids = JSON.stringify(projects.map(({ pid }) => pid));
  const at = new Date().toISOString();
  await db
    .insertInto('imports')
    .values({ ...staging, pids, at, written: 0, keepUntil: deadline() })
    .execute();
  for (const chunk of chunksOf(projects))
    await db
      .insertInto('projects')
      .values(chunk.map((project) => storedProject({ ...project, seq: 1 })))
      .execute();
}

export async function stagePortion(
  db: Sql,
  { iid, uid }: Staging,
  { tasks, comments }: Portion,
): Promise<void> {
  const alive = await db
    .updateTable('imports')
    .set({ written: sql`written + ${tasks.length}`, keepUntil: deadline() })
    .where('iid', '=', iid)
    .where('keepUntil', '>', '')
    .returning('iid')
    .execute();
  if (alive.length === 0) throw serverRefusal(503, 'import.heldUp');

  const { seqOf } = await advanceProjects(
    db,
    tasks.map((after): Change => ({ kind: 'task', before: null, after })),
  );
  await insertTasks(db, tasks, seqOf);
  const homes = new Map(tasks.map(({ tid, pid }) => [tid, pid]));
  for (const chunk of chunksOf(comments)) {
    const rows = chunk.map((each) => ({
      ...toStored(each),
      seq: seqOf(homes.get(each.tid) ?? ''),
    }));
    await db.insertInto('comments').values(rows).execute();
  }

  // Reminders of past days are stored as fired, so that they do not all fire at once.
  const today = new Date().toISOString().slice(0, 10);
  const reminders = tasks.flatMap((task) =>
    task.reminder === null
      ? []
      : {
          tid: task.tid,
          uid,
          minutes: task.reminder,
          firedFor: (task.due ?? '') < today ? occasionOf(task) : '',
        },
  );
  for (const chunk of chunksOf(reminders)) await db.insertInto('reminders').values(chunk).execute();
}

/** `pids` are the projects that the import has made, and that an undo puts in the trash. */
export async function endStaging(db: Sql, iid: string, pids: string[]): Promise<void> {
  await db
    .updateTable('imports')
    .set({ keepUntil: null, pids: JSON.stringify(pids) })
    .where('iid', '=', iid)
    .execute();
}

/** Removes all of an unfinished import, a portion at a time. A finished one is left alone. */
export async function discardStaging(database: Database, iid: string): Promise<void> {
  const dead = await database.write(({ db }) =>
    db
      .updateTable('imports')
      .set({ keepUntil: '' })
      .where('iid', '=', iid)
      .where('keepUntil', 'is not', null)
      .returning('pids')
      .executeTakeFirst(),
  );
  if (!dead) return;
  for (const pid of listFrom<string>(dead.pids))
    while (await database.write(({ db }) => removePortion(db, pid)));
  await database.write(({ db }) => db.deleteFrom('imports').where('iid', '=', iid).execute());
}

/** Removes the unfinished imports that are past their deadline, as a crash leaves them. */
export async function discardDeadStagings(database: Database): Promise<void> {
  const dead = await database.read(({ db }) =>
    db
      .selectFrom('imports')
      .select('iid')
      .where('keepUntil', '<', new Date().toISOString())
      .execute(),
  );
  for (const { iid } of dead) await discardStaging(database, iid);
}

/**
 * Removes a portion of a staged project, and returns whether any of it is left. A project that has
 * a member is never touched.
 */
async function removePortion(db: Sql, pid: string): Promise<boolean> {
  if (await db.selectFrom('members').select('uid').where('pid', '=', pid).executeTakeFirst())
    return false;
  const tasks = await db
    .selectFrom('tasks')
    .select('tid')
    .where('pid', '=', pid)
    .limit(1_000)
    .execute();
  const tids = tasks.map(({ tid }) => tid);
  for (const table of tids.length > 0 ? (['comments', 'reminders', 'tasks'] as const) : [])
    await db.deleteFrom(table).where('tid', 'in', tids).execute();
  for (const table of tids.length > 0 ? [] : (['label_counts', 'projects'] as const))
    await db.deleteFrom(table).where('pid', '=', pid).execute();
  return tids.length > 0;
}

function deadline(): string {
  return new Date(Date.now() + ABANDON_AFTER_MS).toISOString();
}

import { sql } from 'kysely';
import { countShifts, differences } from '../../client/domain/commands/changes';
import type {
  Change,
  Counts,
  ProjectChange,
  TaskChange,
} from '../../client/domain/commands/changes';
import type { Context } from '../../client/domain/commands/plan';
import type { Project } from '../../client/domain/rows';
import type { Sql } from '../db/database';
import { eraseProject, eraseTask, leaveTombstone } from './erase';

type Cause = Context & { type: string };
type SeqOf = (pid: string) => number;

/** Writes one command's changes, stamps them with their projects' counters, and records them. */
export async function saveChanges(db: Sql, changes: Change[], cause: Cause): Promise<void> {
  for (const { kind, before, after } of changes) {
    if (kind === 'project' && !before) await insertProject(db, after, cause.uid);
  }

  const seqs = new Map<string, number>();
  for (const [pid, shift] of countShifts(changes)) seqs.set(pid, await advance(db, pid, shift));
  const seqOf = (pid: string) => seqs.get(pid) ?? 0;

  for (const change of changes) {
    if (change.kind === 'task') await saveTask(db, change, seqOf);
    else await saveProject(db, change);
    await recordActivity(db, change, seqOf, cause);
  }
}

async function insertProject(db: Sql, { role, rank, ...project }: Project, uid: string) {
  await db.insertInto('projects').values(project).execute();
  await db.insertInto('members').values({ uid, pid: project.pid, role, rank }).execute();
}

async function advance(db: Sql, pid: string, { pending, done }: Counts): Promise<number> {
  const { seq } = await db
    .updateTable('projects')
    .set({ seq: sql`seq + 1`, pending: sql`pending + ${pending}`, done: sql`done + ${done}` })
    .where('pid', '=', pid)
    .returning('seq')
    .executeTakeFirstOrThrow();
  return seq;
}

async function saveProject(db: Sql, { before, after }: ProjectChange): Promise<void> {
  if (!after) return eraseProject(db, before.pid);
  if (!before) return;
  await db
    .updateTable('projects')
    .set(differences(before, after))
    .where('pid', '=', after.pid)
    .execute();
}

async function saveTask(db: Sql, { before, after }: TaskChange, seqOf: SeqOf): Promise<void> {
  if (before && before.pid !== after?.pid) await leaveTombstone(db, before, seqOf(before.pid));
  if (!after) return eraseTask(db, before.tid);

  const seq = seqOf(after.pid);
  if (before) {
    const fields = { ...differences(before, after), seq };
    await db.updateTable('tasks').set(fields).where('tid', '=', after.tid).execute();
  } else {
    await db
      .insertInto('tasks')
      .values({ ...after, seq })
      .execute();
  }
}

async function recordActivity(db: Sql, { before, after }: Change, seqOf: SeqOf, cause: Cause) {
  // What is deleted for good takes its history with it.
  if (!after) return;
  const { version, updatedAt, ...previous } = before
    ? differences<typeof after>(after, before)
    : {};
  await db
    .insertInto('activity')
    .values({
      tid: 'tid' in after ? after.tid : '',
      pid: after.pid,
      seq: seqOf(after.pid),
      uid: cause.uid,
      type: cause.type,
      at: cause.now,
      previous: JSON.stringify(previous),
    })
    .execute();
}

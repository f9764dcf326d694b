import { sql } from 'kysely';
import { differences, type Change, type ProjectChange } from '../../client/domain/commands/changes';
import { countShifts } from '../../client/domain/commands/counts';
import type { Profile } from '../../client/domain/people/profile';
import type { Project } from '../../client/domain/rows';
import { compiledOnce, theOne } from '../db/compiledOnce';
import type { Sql } from '../db/database';
import { toStored, type Schema } from '../db/schema';
import { recordActivity, type Cause, type SeqOf } from './activity';
import { eraseProject } from './erase';
import { notifyOthers } from './notify';
import { saveLabelCounts } from './saveLabelCounts';
import { saveMembers } from './saveMembers';
import { saveComment, saveTasks } from './saveTasks';
import { enqueueWebhookEvents } from './webhookEvents';

/** Writes one command's changes, stamps them with their projects' counters, and records them. */
export async function saveChanges(db: Sql, changes: Change[], cause: Cause): Promise<void> {
  for (const { kind, before, after } of changes) {
    if (kind === 'project' && !before) await insertProject(db, after, cause.uid);
  }

  const { seqOf, withWebhooks } = await advanceProjects(db, changes);

  await saveTasks(
    db,
    changes.filter((change) => change.kind === 'task'),
    seqOf,
    cause.uid,
  );
  for (const change of changes) {
    if (change.kind === 'comment') await saveComment(db, change, seqOf);
    else if (change.kind === 'project') await saveProject(db, change, cause.uid);
    else if (change.kind === 'profile') await saveProfile(db, change.after);
  }
  await recordActivity(db, changes, seqOf, cause);
  await notifyOthers(db, changes, cause);
  await enqueueWebhookEvents(db, withWebhooks, changes, cause);
}

/**
 * Raises the counter and moves the counts of each project that the changes touch. The same statement
 * finds out which have webhooks, so that a write to any other pays nothing for them.
 */
export async function advanceProjects(
  db: Sql,
  changes: Change[],
): Promise<{ seqOf: SeqOf; withWebhooks: string[] }> {
  const [seqs, withWebhooks] = [new Map<string, number>(), [] as string[]];
  for (const [pid, { pending, done, labels }] of countShifts(changes)) {
    const { seq, webhook } = theOne(await raiseCounts(db, { pid, pending, done }));
    await saveLabelCounts(db, pid, labels);
    seqs.set(pid, seq);
    if (webhook) withWebhooks.push(pid);
  }
  return { seqOf: (pid) => seqs.get(pid) ?? 0, withWebhooks };
}

export function storedProject({
  role,
  rank,
  members,
  labelCounts,
  ...project
}: Project): Schema['projects'] {
  return toStored(project);
}

async function insertProject(db: Sql, project: Project, uid: string) {
  const { role, rank, seq } = project;
  // A project that an import has staged already has its row, and so a `seq` above 0.
  if (seq === 0) await db.insertInto('projects').values(storedProject(project)).execute();
  await db.insertInto('members').values({ uid, pid: project.pid, role, rank }).execute();
}

const raiseCounts = compiledOnce(
  (db, { pid, pending, done }: Pick<Project, 'pid' | 'pending' | 'done'>) =>
    db
      .updateTable('projects')
      .where('pid', '=', pid)
      .set({ seq: sql`seq + 1`, pending: sql`pending + ${pending}`, done: sql`done + ${done}` })
      .returning([
        'seq',
        sql<string | null>`(select wid from webhooks where webhooks.pid = ${pid} limit 1)`.as(
          'webhook',
        ),
      ]),
);

async function saveProject(db: Sql, { before, after }: ProjectChange, uid: string): Promise<void> {
  if (!after) return eraseProject(db, before.pid);
  const { pid, sections } = after;
  const claims = sections
    .filter(({ sid }) => !before?.sections.some((earlier) => earlier.sid === sid))
    .map(({ sid }) => ({ kind: 'section' as const, id: sid, pid: '', seq: 0 }));
  if (claims.length > 0) await db.insertInto('tombstones').values(claims).execute();
  if (!before) return;

  await saveMembers(db, pid, before.members, after.members);
  const { rank, role, members, labelCounts, ...shared } = differences(
    toStored(before),
    toStored(after),
  );
  if (rank) {
    await db
      .updateTable('members')
      .set({ rank })
      .where('uid', '=', uid)
      .where('pid', '=', pid)
      .execute();
  }
  if (shared.version) {
    await db.updateTable('projects').set(shared).where('pid', '=', pid).execute();
  }
}

export async function saveProfile(
  db: Sql,
  { uid, name, email, zone, seq, ...preferences }: Profile,
): Promise<void> {
  await db
    .updateTable('users')
    .set({ zone, seq, preferences: JSON.stringify(preferences) })
    .where('uid', '=', uid)
    .execute();
}

import type { Intent } from '../../client/domain/commands/commandTypes';
import { ask } from '../../client/domain/commands/questions';
import { reasonOf } from '../../client/domain/refusal';
import { trashCutoff } from '../../client/domain/tasks/trash';
import type { Database, Sql } from '../db/database';
import { writeAs } from './writePath';

/** Deletes for good what has been in the trash too long, acting as each project's owner. */
export async function emptyOldTrash(database: Database): Promise<void> {
  const cutoff = trashCutoff(Date.now());
  for (const { uid, intent } of await database.read(({ db }) => findExpired(db, cutoff))) {
    await writeAs(database, { uid }, async (writer) => {
      // Since it was found, the row may have been restored and deleted again.
      const row =
        intent.type === 'task/purge'
          ? (await writer.read(ask('task', intent.args.tid)))?.task
          : await writer.read(ask('project', intent.args.pid));
      if (row?.deletedAt && row.deletedAt < cutoff) await writer.run(intent).catch(reasonOf);
    });
  }
}

async function findExpired(
  db: Sql,
  cutoff: string,
): Promise<{ uid: string; intent: Intent<'task/purge' | 'project/purge'> }[]> {
  const owned = db
    .selectFrom('members')
    .innerJoin('projects', 'projects.pid', 'members.pid')
    .where('role', '=', 'owner');
  const projects = await owned
    .where('deletedAt', '<', cutoff)
    .select(['uid', 'projects.pid'])
    .execute();
  const tasks = await owned
    .innerJoin('tasks', 'tasks.pid', 'projects.pid')
    .where('tasks.deletedAt', '<', cutoff)
    .where('projects.deletedAt', 'is', null)
    .select(['uid', 'tid'])
    .execute();
  return [
    ...projects.map(({ uid, pid }) => ({
      uid,
      intent: { type: 'project/purge', args: { pid } } as const,
    })),
    ...tasks.map(({ uid, tid }) => ({
      uid,
      intent: { type: 'task/purge', args: { tid } } as const,
    })),
  ];
}

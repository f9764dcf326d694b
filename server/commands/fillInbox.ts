import { sql } from 'kysely';
import { liveProject } from '../../client/domain/commands/lookups';
import { inboxId, sectionNamedAs } from '../../client/domain/projects';
import type { Project } from '../../client/domain/rows';
import { chunksOf } from '../base/chunks';
import type { Sql } from '../db/database';
import { saveLabelCounts } from './saveLabelCounts';
import type { Writer } from './writer';

/**
 * Hands the tasks of a staged Inbox to the user's own, after `import/finish` has made that ready.
 * Nobody has seen these rows, so they keep their versions and get no history, as in any import.
 */
export async function fillInbox(writer: Writer, staged: Project): Promise<void> {
  const { db, uid } = writer;
  const inbox = await writer.read(liveProject(inboxId(uid)));
  const { pid } = inbox;
  const { seq } = await db
    .updateTable('projects')
    .set({
      seq: sql`seq + 1`,
      pending: sql`pending + ${staged.pending}`,
      done: sql`done + ${staged.done}`,
    })
    .where('pid', '=', pid)
    .returning('seq')
    .executeTakeFirstOrThrow();

  for (const { sid, name } of staged.sections) {
    if (inbox.sections.some((each) => each.sid === sid)) continue;
    await db
      .updateTable('tasks')
      .set({ section: sectionNamedAs(inbox, name)?.sid ?? null })
      .where('pid', '=', staged.pid)
      .where('section', '=', sid)
      .execute();
  }
  const tasks = await db.selectFrom('tasks').select('tid').where('pid', '=', staged.pid).execute();
  for (const tids of chunksOf(tasks.map(({ tid }) => tid))) {
    await db.updateTable('tasks').set({ pid, seq }).where('tid', 'in', tids).execute();
    await db.updateTable('comments').set({ seq }).where('tid', 'in', tids).execute();
  }
  await saveLabelCounts(db, pid, await takeLabelCounts(db, staged.pid));
  await db.deleteFrom('projects').where('pid', '=', staged.pid).execute();
}

async function takeLabelCounts(db: Sql, pid: string): Promise<Map<string, number>> {
  const rows = await db
    .deleteFrom('label_counts')
    .where('pid', '=', pid)
    .returning(['name', 'count'])
    .execute();
  return new Map(rows.map(({ name, count }) => [name, count]));
}

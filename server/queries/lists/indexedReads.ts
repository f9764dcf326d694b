import { setImmediate } from 'node:timers/promises';
import type { Database } from '../../db/database';
import { findProject } from '../projects/projects';
import type { TaskIndex } from './taskIndex';
import { readEpoch } from '../versions';
import type { Viewer } from '../viewer';

/** Only a viewer inside a read transaction may use the task index. */
export interface IndexedViewer extends Viewer {
  taskIndex: TaskIndex;
}

export interface IndexedDatabase {
  database: Database;
  taskIndex: TaskIndex;
}

/** Beyond this many tasks, a project is indexed only once someone asks for it. */
const WARM_TASKS = 200_000;

export function readWithIndex<Result>(
  { database, taskIndex }: IndexedDatabase,
  uid: string,
  work: (viewer: IndexedViewer) => Promise<Result>,
): Promise<Result> {
  return database.read(({ db }) => work({ db, uid, taskIndex }));
}

/** Indexes one project at a time, so that the first search need not wait for all of them. */
export async function warmTaskIndex(sources: IndexedDatabase): Promise<void> {
  const members = await sources.database.read(({ db }) =>
    db.selectFrom('members').select(['uid', 'pid']).where('role', '=', 'owner').execute(),
  );
  sources.taskIndex.keepOnly(members.map(({ pid }) => pid));

  let room = WARM_TASKS;
  for (const { uid, pid } of members) {
    await setImmediate();
    await readWithIndex(sources, uid, async (viewer) => {
      const project = await findProject(viewer, pid);
      if (!project || project.deletedAt || (room -= project.pending + project.done) < 0) return;
      await viewer.taskIndex.projectIndexOf(viewer, await readEpoch(viewer.db), project);
    });
  }
}

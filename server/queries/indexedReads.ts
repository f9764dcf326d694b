import { setImmediate } from 'node:timers/promises';
import type { Database } from '../db/database';
import { findProject } from './projects';
import type { Catalog } from './taskIndex';
import { readEpoch } from './versions';
import type { Viewer } from './viewer';

/** A viewer inside a read, who may therefore use the catalog. */
export interface Browsing extends Viewer {
  catalog: Catalog;
}

export interface Sources {
  database: Database;
  catalog: Catalog;
}

/** Beyond this many tasks, a project is catalogued only once someone asks for it. */
const WARM_TASKS = 200_000;

export function browseAs<Result>(
  { database, catalog }: Sources,
  uid: string,
  work: (viewer: Browsing) => Promise<Result>,
): Promise<Result> {
  return database.read(({ db }) => work({ db, uid, catalog }));
}

/** Catalogues one project at a time, so that the first search need not wait for all of them. */
export async function warmCatalog(sources: Sources): Promise<void> {
  const members = await sources.database.read(({ db }) =>
    db.selectFrom('members').select(['uid', 'pid']).where('role', '=', 'owner').execute(),
  );
  sources.catalog.keepOnly(members.map(({ pid }) => pid));

  let room = WARM_TASKS;
  for (const { uid, pid } of members) {
    await setImmediate();
    await browseAs(sources, uid, async (viewer) => {
      const project = await findProject(viewer, pid);
      if (!project || project.deletedAt || (room -= project.pending + project.done) < 0) return;
      await viewer.catalog.shelfOf(viewer, await readEpoch(viewer.db), project);
    });
  }
}

import type { Project, Section } from '../../client/domain/rows';
import { listFrom, type Stored } from '../db/schema';
import type { Viewer } from './viewer';

/** In the user's own order, those in the trash included. */
export async function listProjects(viewer: Viewer): Promise<Project[]> {
  const rows = await projectsOf(viewer).orderBy('members.rank').orderBy('members.pid').execute();
  return rows.map(toProject);
}

export async function findProject(viewer: Viewer, pid: string): Promise<Project | undefined> {
  const row = await projectsOf(viewer).where('members.pid', '=', pid).executeTakeFirst();
  return row && toProject(row);
}

function projectsOf({ db, uid }: Viewer) {
  return db
    .selectFrom('members')
    .innerJoin('projects', 'projects.pid', 'members.pid')
    .where('members.uid', '=', uid)
    .selectAll('projects')
    .select(['members.role', 'members.rank']);
}

function toProject(row: Stored<Project>): Project {
  return Object.assign(row, {
    sections: listFrom<Section>(row.sections),
    labelCounts: listFrom<[string, number]>(row.labelCounts),
  });
}

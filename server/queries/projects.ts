import type { Project } from '../../client/domain/rows';
import type { Viewer } from './viewer';

/** In the user's own order, those in the trash included. */
export function listProjects(viewer: Viewer): Promise<Project[]> {
  return projectsOf(viewer).orderBy('members.rank').orderBy('members.pid').execute();
}

export function findProject(viewer: Viewer, pid: string): Promise<Project | undefined> {
  return projectsOf(viewer).where('members.pid', '=', pid).executeTakeFirst();
}

function projectsOf({ db, uid }: Viewer) {
  return db
    .selectFrom('members')
    .innerJoin('projects', 'projects.pid', 'members.pid')
    .where('members.uid', '=', uid)
    .selectAll('projects')
    .select(['members.role', 'members.rank']);
}

import type { Member, Project, Section } from '../../client/domain/rows';
import { listFrom } from '../db/schema';
import type { Viewer } from './viewer';

/** In the user's own order, those in the trash included. With `pid`, only that one. */
export async function listProjects({ db, uid }: Viewer, pid?: string): Promise<Project[]> {
  const own = db
    .selectFrom('members as own')
    .where('own.uid', '=', uid)
    .$if(pid !== undefined, (query) => query.where('own.pid', '=', pid ?? ''));
  const rows = await own
    .innerJoin('projects', 'projects.pid', 'own.pid')
    .selectAll('projects')
    .select(['own.role', 'own.rank'])
    .orderBy('own.rank')
    .orderBy('own.pid')
    .execute();
  const people = await own
    .innerJoin('members', 'members.pid', 'own.pid')
    .innerJoin('users', 'users.uid', 'members.uid')
    .select(['members.pid', 'users.uid', 'name', 'email', 'members.role'])
    .orderBy('users.uid')
    .execute();

  const members = new Map(rows.map((row): [string, Member[]] => [row.pid, []]));
  for (const { pid, uid, name, email, role } of people)
    members.get(pid)?.push({ uid, name, email, role });
  return rows.map((row) =>
    Object.assign(row, {
      sections: listFrom<Section>(row.sections),
      labelCounts: listFrom<[string, number]>(row.labelCounts),
      members: members.get(row.pid) ?? [],
    }),
  );
}

export async function findProject(viewer: Viewer, pid: string): Promise<Project | undefined> {
  return (await listProjects(viewer, pid))[0];
}

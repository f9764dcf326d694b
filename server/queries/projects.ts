import type { Member, Project, Section } from '../../client/domain/rows';
import { compiledOnce } from '../db/compiledOnce';
import type { Sql } from '../db/database';
import { listFrom } from '../db/schema';
import type { Viewer } from './viewer';

interface Wanted {
  uid: string;
  pid: string;
}

const memberships = (db: Sql, uid: string) =>
  db.selectFrom('members as own').where('own.uid', '=', uid);

const ALL = queriesOver((db, { uid }) => memberships(db, uid));
const ONE = queriesOver((db, { uid, pid }) => memberships(db, uid).where('own.pid', '=', pid));

/**
 * Lists the user's projects in their own order, including those in the trash. With `pid`, it lists
 * only that one.
 */
export async function listProjects({ db, uid }: Viewer, pid?: string): Promise<Project[]> {
  const [select, wanted] = [pid === undefined ? ALL : ONE, { uid, pid: pid ?? '' }];
  const rows = await select.projects(db, wanted);
  const people = await select.people(db, wanted);

  const members = new Map(rows.map((row): [string, Member[]] => [row.pid, []]));
  for (const { pid, uid, name, email, role, disabledAt } of people)
    members.get(pid)?.push({ uid, name, email, role, ...(disabledAt && { disabled: true }) });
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

function queriesOver(own: (db: Sql, wanted: Wanted) => ReturnType<typeof memberships>) {
  return {
    projects: compiledOnce((db, wanted: Wanted) =>
      own(db, wanted)
        .innerJoin('projects', 'projects.pid', 'own.pid')
        .selectAll('projects')
        .select(['own.role', 'own.rank'])
        .orderBy('own.rank')
        .orderBy('own.pid'),
    ),
    people: compiledOnce((db, wanted: Wanted) =>
      own(db, wanted)
        .innerJoin('members', 'members.pid', 'own.pid')
        .innerJoin('users', 'users.uid', 'members.uid')
        .leftJoin('accounts', 'accounts.uid', 'members.uid')
        .select(['members.pid', 'users.uid', 'name', 'email', 'members.role', 'disabledAt'])
        .orderBy('users.uid'),
    ),
  };
}

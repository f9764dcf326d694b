import { compareText } from '../../../client/domain/lists/order';
import type { Member, Project, Section } from '../../../client/domain/rows';
import { groupedBy } from '../../base/groupedBy';
import { compiledOnce } from '../../db/compiledOnce';
import type { Sql } from '../../db/database';
import { listFrom } from '../../db/schema';
import type { Viewer } from '../viewer';

interface Wanted {
  uid: string;
  pid: string;
}

const ownProjects = (db: Sql, { uid }: Wanted) =>
  db
    .selectFrom('members as own')
    .where('own.uid', '=', uid)
    .innerJoin('projects', 'projects.pid', 'own.pid')
    .selectAll('projects')
    .select(['own.role', 'own.rank']);

const allMembers = (db: Sql) =>
  db
    .selectFrom('members')
    .innerJoin('users', 'users.uid', 'members.uid')
    .select(['members.pid', 'users.uid', 'name', 'email', 'members.role'])
    // Behind a pooler this is planned on every request, and a further join would take longer to plan.
    .select((query) =>
      query
        .selectFrom('accounts')
        .select('disabledAt')
        .whereRef('accounts.uid', '=', 'members.uid')
        .as('disabledAt'),
    )
    .orderBy('users.uid');

const ALL = {
  projects: compiledOnce((db, wanted: Wanted) =>
    ownProjects(db, wanted).orderBy('own.rank').orderBy('own.pid'),
  ),
  people: compiledOnce((db, { uid }: Wanted) =>
    allMembers(db).innerJoin('members as own', 'own.pid', 'members.pid').where('own.uid', '=', uid),
  ),
};

const ONE = {
  projects: compiledOnce((db, wanted: Wanted) =>
    ownProjects(db, wanted).where('own.pid', '=', wanted.pid),
  ),
  people: compiledOnce((db, { pid }: Wanted) => allMembers(db).where('members.pid', '=', pid)),
};

const selectSome = (pids: string[]): typeof ALL => ({
  projects: (db, wanted) =>
    ownProjects(db, wanted)
      .where('own.pid', 'in', pids)
      .orderBy('own.rank')
      .orderBy('own.pid')
      .execute(),
  people: (db) => allMembers(db).where('members.pid', 'in', pids).execute(),
});

const labelCounts = (db: Sql, { uid }: { uid: string }) =>
  db
    .selectFrom('members')
    .innerJoin('label_counts', 'label_counts.pid', 'members.pid')
    .select(['members.pid', 'name', 'count'])
    .where('uid', '=', uid);
const selectLabelCounts = compiledOnce(labelCounts);

/** Lists the user's projects in their own order, including those in the trash. */
export async function listProjects({ db, uid }: Viewer, only?: string[]): Promise<Project[]> {
  const projects = await fetchProjects(db, only ? selectSome(only) : ALL, { uid, pid: '' });
  const counts = await (only
    ? labelCounts(db, { uid }).where('members.pid', 'in', only).execute()
    : selectLabelCounts(db, { uid }));
  const labels = groupedBy(counts, ({ pid }) => pid);
  for (const project of projects) {
    const own = labels.get(project.pid)?.sort((a, b) => compareText(a.name, b.name)) ?? [];
    project.labelCounts = own.map(({ name, count }) => [name, count]);
  }
  return projects;
}

export async function findProject({ db, uid }: Viewer, pid: string): Promise<Project | undefined> {
  return (await fetchProjects(db, ONE, { uid, pid }))[0];
}

async function fetchProjects(db: Sql, select: typeof ALL, wanted: Wanted): Promise<Project[]> {
  const rows = await select.projects(db, wanted);
  if (rows.length === 0) return [];
  const people = await select.people(db, wanted);

  const members = new Map(rows.map((row): [string, Member[]] => [row.pid, []]));
  for (const { pid, uid, name, email, role, disabledAt } of people)
    members.get(pid)?.push({ uid, name, email, role, ...(disabledAt && { disabled: true }) });
  return rows.map((row) =>
    Object.assign(row, {
      sections: listFrom<Section>(row.sections),
      members: members.get(row.pid) ?? [],
    }),
  );
}

import { isWorkingOwner } from '../../../client/domain/projects';
import type { Project } from '../../../client/domain/rows';
import type { Sql } from '../../db/database';
import { listProjects } from './projects';
import type { Viewer } from '../viewer';

// An administrator has no access to other people's projects. These queries are the one exception.

/** Lists the shared projects that nobody can manage once this user's account is disabled. */
export async function listSolelyOwned(db: Sql, uid: string): Promise<Project[]> {
  return (await listProjects({ db, uid })).filter(({ role, deletedAt, members }) => {
    const others = members.filter((member) => member.uid !== uid && !member.disabled);
    return role === 'owner' && !deletedAt && others.length > 0 && !others.some(isWorkingOwner);
  });
}

/** Lists the shared projects whose owners are all disabled. Only an administrator finds any. */
export async function listOwnerless({ db, uid }: Viewer): Promise<Project[]> {
  const accounts = await db
    .selectFrom('accounts')
    .select(['uid', 'isAdmin', 'disabledAt'])
    .execute();
  if (!accounts.some((account) => account.uid === uid && account.isAdmin)) return [];
  const found = new Map<string, Project>();
  for (const account of accounts.filter(({ disabledAt }) => disabledAt))
    for (const project of await listSolelyOwned(db, account.uid)) found.set(project.pid, project);
  return [...found.values()];
}

import { foldCase } from '../../client/domain/values/text';
import { listUsers } from '../accounts/accounts';
import { listProjects } from '../queries/projects/projects';
import type { Viewer } from '../queries/viewer';

/**
 * Returns those of the names that belong to another active account. Only an administrator may learn
 * every account's name, so for anyone else a name must be that of someone they share a project with.
 */
export async function withAccounts(viewer: Viewer, names: string[]): Promise<string[]> {
  if (names.length === 0) return [];
  const users = await listUsers(viewer.db);
  const isAdmin = users.some(({ uid, isAdmin }) => uid === viewer.uid && isAdmin);
  const met = new Set(
    (await listProjects(viewer)).flatMap(({ members }) => members.map(({ uid }) => uid)),
  );
  const known = new Set(
    users
      .filter(({ uid, isDisabled }) => uid !== viewer.uid && !isDisabled)
      .flatMap(({ uid, name, email }) =>
        isAdmin || met.has(uid) ? [email, name, email?.split('@')[0]] : [email],
      )
      .flatMap((each) => (each ? foldCase(each) : [])),
  );
  // Todoist adds its own id to a name.
  return names.filter((name) => known.has(foldCase(name.replace(/ \(\d+\)$/, ''))));
}

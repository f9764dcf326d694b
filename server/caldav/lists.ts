import { destination } from '../../client/domain/commands/lookups';
import { withInbox } from '../../client/domain/projects';
import type { Project } from '../../client/domain/rows';
import { refuseReadOnly, type Caller } from '../accounts/caller';
import { Writer } from '../commands/writer';
import { listProjects } from '../queries/projects/projects';
import { readProfile } from '../queries/users/users';
import { readEpoch } from '../queries/versions';
import type { Viewer } from '../queries/viewer';
import { DavRefusal, notFound } from './errors';
import { xml } from './xml';

/** Holds what a user's clients set on a list that a project has no field for. */
export interface ListExtras {
  /** The client's exact colour is served while the project has the one that is nearest to it. */
  color?: string;
  order?: number;
  /** Holds the content of each further property as XML, by its tag. */
  properties?: Record<string, string>;
}

/** A project as one user's clients see it. */
export interface List {
  project: Project;
  /** This is the last segment of its address. */
  name: string;
  order: number;
  extras: ListExtras;
  epoch: string;
}

/** Lists the projects outside the trash in the sidebar's order. The Inbox is always among them. */
export async function readLists(viewer: Viewer): Promise<List[]> {
  const { db, uid } = viewer;
  const rows = await db.selectFrom('caldav_lists').selectAll().where('uid', '=', uid).execute();
  const byPid = new Map(rows.map((row) => [row.pid, row]));
  const taken = new Set(rows.map(({ name }) => name));
  const epoch = await readEpoch(db);
  const projects = withInbox(await listProjects(viewer), await readProfile(viewer));

  let order = -1;
  return projects
    .filter(({ deletedAt }) => !deletedAt)
    .map((project) => {
      const row = byPid.get(project.pid);
      const extras = JSON.parse(row?.kept ?? '{}') as ListExtras;
      const name = row?.name ?? (taken.has(project.pid) ? `${project.pid}~` : project.pid);
      // A client's own number stands as long as it agrees with the sidebar.
      order = Math.max(order + 1, extras.order ?? 0);
      return { project, name, order, extras, epoch };
    });
}

export async function findList(viewer: Viewer, name: string): Promise<List> {
  const list = (await readLists(viewer)).find((each) => each.name === name);
  if (!list) throw notFound();
  return list;
}

/** Finds a list that the caller may change, and holds it against other writers. */
export async function lockList(writer: Writer, caller: Caller, name: string): Promise<List> {
  const list = await findList(writer, name);
  refuseReadOnly(caller);
  const { project } = await writer.read(destination(list.project.pid, new Date().toISOString()));
  return { ...list, project };
}

export async function saveList(
  { db, uid }: Writer,
  pid: string,
  name: string,
  extras: ListExtras,
): Promise<void> {
  // A list that is in the trash, or no longer shared, gives up its name.
  await db
    .deleteFrom('caldav_lists')
    .where('uid', '=', uid)
    .where((row) => row('pid', '=', pid).or('name', '=', name))
    .execute();
  await db
    .insertInto('caldav_lists')
    .values({ uid, pid, name, kept: JSON.stringify(extras) })
    .execute();
}

/** A restore changes the epoch, and so ends every token from before it. */
export function syncTokenOf({ epoch, project }: List, seq = project.seq): string {
  return `urn:lockstep:sync:${epoch}:${project.pid}:${seq}`;
}

/** Returns the value of the project's counter that a token stands for. */
export function readSyncToken(list: List, token: string): number {
  const seq = Number(/\d{1,10}$/.exec(token.slice(-11))?.[0]);
  if (seq <= list.project.seq && token === syncTokenOf(list, seq)) return seq;
  throw new DavRefusal(
    403,
    'That sync token has expired. Sync without one.',
    xml('d:valid-sync-token'),
  );
}

import { setImmediate } from 'node:timers/promises';
import { LIST_START, positionOf } from '../../../client/domain/lists/order';
import type { Profile } from '../../../client/domain/people/profile';
import type { Comment, Project, Task } from '../../../client/domain/rows';
import { groupedBy } from '../../base/groupedBy';
import type { Database } from '../../db/database';
import { listCommentsOfAll } from '../../queries/tasks/comments';
import { listProjects } from '../../queries/projects/projects';
import { listTasks } from '../../queries/tasks/tasks';
import { readProfile } from '../../queries/users/users';
import type { Viewer } from '../../queries/viewer';

export interface Entry {
  task: Task;
  comments: Comment[];
}

/** Holds all that is exported, which excludes whatever is in the trash. */
export interface Contents {
  user: Profile;
  projects: { project: Project; entries: Entry[] }[];
}

const PAGE_ROWS = 1_000;

/**
 * Returns the data as of one moment. It reads in pages, so that others are not held up, and then
 * one last transaction reads again each project that has changed meanwhile.
 */
export async function readContents(
  database: Database,
  uid: string,
  pid?: string,
): Promise<Contents> {
  const read = <Result>(work: (viewer: Viewer) => Promise<Result>) =>
    database.read(({ db }) => work({ db, uid }));
  const liveProjects = async (viewer: Viewer) =>
    (await listProjects(viewer)).filter(
      (project) => !project.deletedAt && (pid === undefined || project.pid === pid),
    );

  const early = new Map<string, { seq: number; entries: Entry[] }>();
  for (const project of await read(liveProjects)) {
    const pages: Entry[][] = [];
    do {
      const last = pages.at(-1)?.at(-1)?.task;
      pages.push(
        await read((viewer) =>
          entriesOf(viewer, project.pid, last ? positionOf(last) : LIST_START, PAGE_ROWS),
        ),
      );
      await setImmediate();
    } while (pages.at(-1)?.length === PAGE_ROWS);
    early.set(project.pid, { seq: project.seq, entries: pages.flat() });
  }

  return read(async (viewer) => {
    const projects: Contents['projects'] = [];
    for (const project of await liveProjects(viewer)) {
      const known = early.get(project.pid);
      projects.push({
        project,
        entries: withoutLinksToTrash(
          known?.seq === project.seq ? known.entries : await entriesOf(viewer, project.pid),
        ),
      });
    }
    return { user: await readProfile(viewer), projects };
  });
}

function withoutLinksToTrash(entries: Entry[]): Entry[] {
  const tids = new Set(entries.map(({ task }) => task.tid));
  return entries.map((entry) => {
    const { task } = entry;
    if (task.blockedBy.length === 0) return entry;
    return {
      ...entry,
      task: { ...task, blockedBy: task.blockedBy.filter((tid) => tids.has(tid)) },
    };
  });
}

export function sectionNameOf({ sections }: Project, { section }: Task): string {
  return sections.find(({ sid }) => sid === section)?.name ?? '';
}

async function entriesOf(
  viewer: Viewer,
  pid: string,
  after?: string,
  limit?: number,
): Promise<Entry[]> {
  const tasks = await listTasks(viewer, { pid, show: 'all', after, limit });
  const said = groupedBy(await listCommentsOfAll(viewer.db, tasks), ({ tid }) => tid);
  return tasks.map((task) => ({ task, comments: said.get(task.tid) ?? [] }));
}

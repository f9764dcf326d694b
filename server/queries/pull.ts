import { ancestorsOf, liveDescendantsOf } from '../../client/domain/commands/family';
import { listsShown } from '../../client/domain/lists';
import { LIST_END, positionOf } from '../../client/domain/order';
import type { ProjectUpdate, PullReply, PullRequest, Want } from '../../client/domain/pull';
import type { Project, Task } from '../../client/domain/rows';
import { covers } from '../../client/domain/taskQuery';
import { trendOf } from '../../client/domain/trend';
import type { Browsing } from './browsing';
import { listProjects } from './projects';
import { readAs } from './reader';
import { countDue, runQuery } from './taskQueries';
import { findTasks, listChangedTasks, listRemoved, listTasks, listTrashedTasks } from './tasks';
import { readProfile } from './users';
import { readEpoch } from './versions';
import type { Viewer } from './viewer';

/** A client that has missed more than this in one project starts that project afresh. */
const MAX_MISSED_ROWS = 2_000;

interface Draft {
  epoch: string;
  projects: Project[];
  updates: Map<string, ProjectUpdate>;
}

/** What a client lacks: all that changed after its cursors, and the rows that it asks for. */
export async function pull(viewer: Browsing, request: PullRequest): Promise<PullReply> {
  const epoch = await readEpoch(viewer.db);
  const cursors = request.epoch === epoch ? request.cursors : {};
  const projects = await listProjects(viewer);
  const profile = await readProfile(viewer);

  const updates = new Map<string, ProjectUpdate>();
  for (const project of projects) {
    updates.set(project.pid, await changesSince(viewer, project, cursors[project.pid]));
  }
  for (const want of request.wants) {
    for (const task of await supply(viewer, want, { epoch, projects, updates })) {
      updates.get(task.pid)?.tasks.push(task);
    }
  }

  return {
    epoch,
    pids: [...updates.keys()],
    updates: [...updates.values()].filter(isNews),
    profile,
    dueCount: await countDue(viewer, profile.zone),
  };
}

async function changesSince(
  viewer: Viewer,
  project: Project,
  since?: number,
): Promise<ProjectUpdate> {
  const afresh = { project, since: null, removed: [], tasks: [], ranges: [] };
  if (since === undefined || since > project.seq) return afresh;
  if (since === project.seq) return { ...afresh, since };

  const tasks = await listChangedTasks(viewer, project.pid, since, MAX_MISSED_ROWS + 1);
  const removed = await listRemoved(viewer, project.pid, since, MAX_MISSED_ROWS + 1);
  if (tasks.length + removed.length > MAX_MISSED_ROWS) return afresh;
  return { ...afresh, since, tasks, removed };
}

/** Returns the wanted rows, and notes in the updates how complete they are. */
async function supply(viewer: Browsing, want: Want, draft: Draft): Promise<Task[]> {
  switch (want.kind) {
    case 'trash':
      return listTrashedTasks(viewer, want);

    case 'task': {
      const [task] = await findTasks(viewer, [want.tid]);
      if (!task) return [];
      const above = await readAs(viewer, ancestorsOf(task));
      return [task, ...above, ...(await readAs(viewer, liveDescendantsOf(task)))];
    }

    case 'list': {
      // The extra row tells whether the list goes on.
      const found = await listTasks(viewer, { ...want, limit: want.limit + 1 });
      const last = found.length > want.limit ? found[want.limit - 1] : undefined;
      const range = { after: want.after, until: last ? positionOf(last) : LIST_END };
      const ranges = listsShown(want.show).map((list) => ({ list, ...range }));
      draft.updates.get(want.pid)?.ranges.push(...ranges);
      return found.slice(0, want.limit);
    }

    case 'query': {
      const { query, after } = want;
      const { tasks, until } = await runQuery(viewer, draft, want);
      for (const update of draft.updates.values()) {
        if (covers(query, update.project)) (update.excerpts ??= []).push({ query, after, until });
      }
      return tasks;
    }

    case 'trend': {
      const update = draft.updates.get(want.pid);
      if (!update) return [];
      const shelf = await viewer.catalog.shelfOf(viewer, draft.epoch, update.project);
      update.trend = trendOf(shelf.candidates(), want.today, want.zone);
      return [];
    }
  }
}

function isNews({ project, since, tasks, ranges, excerpts, trend }: ProjectUpdate): boolean {
  return since !== project.seq || tasks.length + ranges.length > 0 || Boolean(excerpts ?? trend);
}

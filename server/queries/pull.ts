import { listsShown } from '../../client/domain/lists';
import { LIST_END, positionOf } from '../../client/domain/order';
import type { ProjectUpdate, PullReply, PullRequest, Want } from '../../client/domain/pull';
import type { Project } from '../../client/domain/rows';
import { listProjects } from './projects';
import { findTask, listChangedTasks, listTasks, listTrashedTasks } from './tasks';
import { readEpoch } from './versions';
import type { Viewer } from './viewer';

/** A client that has missed more than this in one project starts that project afresh. */
const MAX_MISSED_ROWS = 2_000;

type UpdateOf = (pid: string) => ProjectUpdate | undefined;

/** What a client lacks: all that changed after its cursors, and the rows that it asks for. */
export async function pull(viewer: Viewer, request: PullRequest): Promise<PullReply> {
  const epoch = await readEpoch(viewer.db);
  const cursors = request.epoch === epoch ? request.cursors : {};
  const projects = await listProjects(viewer);

  const updates = new Map<string, ProjectUpdate>();
  for (const project of projects) {
    updates.set(project.pid, await changesSince(viewer, project, cursors[project.pid]));
  }
  for (const want of request.wants) await supply(viewer, want, (pid) => updates.get(pid));

  return { epoch, pids: [...updates.keys()], updates: [...updates.values()].filter(isNews) };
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
  const tombstones = await viewer.db
    .selectFrom('tombstones')
    .select('id')
    .where('pid', '=', project.pid)
    .where('seq', '>', since)
    .limit(MAX_MISSED_ROWS + 1)
    .execute();
  if (tasks.length + tombstones.length > MAX_MISSED_ROWS) return afresh;
  return { ...afresh, since, tasks, removed: tombstones.map(({ id }) => id) };
}

async function supply(viewer: Viewer, want: Want, updateOf: UpdateOf): Promise<void> {
  if (want.kind !== 'list') {
    const tasks =
      want.kind === 'task'
        ? [await findTask(viewer, want.tid)]
        : await listTrashedTasks(viewer, want);
    for (const task of tasks) if (task) updateOf(task.pid)?.tasks.push(task);
    return;
  }

  const update = updateOf(want.pid);
  if (!update) return;
  // The extra row tells whether the list goes on.
  const found = await listTasks(viewer, { ...want, limit: want.limit + 1 });
  const tasks = found.slice(0, want.limit);
  const last = found.length > want.limit ? tasks.at(-1) : undefined;
  const range = { after: want.after, until: last ? positionOf(last) : LIST_END };
  update.tasks.push(...tasks);
  update.ranges.push(...listsShown(want.show).map((list) => ({ list, ...range })));
}

function isNews({ project, since, tasks, ranges }: ProjectUpdate): boolean {
  return since !== project.seq || tasks.length > 0 || ranges.length > 0;
}

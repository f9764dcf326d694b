import type { Project } from '../../client/domain/rows';
import type { ProjectUpdate, PullReply, PullRequest } from '../../client/domain/sync/pull';
import { listChangedComments } from './comments';
import type { IndexedViewer } from './indexedReads';
import { listUnread } from './notifications';
import { listProjects } from './projects';
import { countDue } from './taskQueries';
import { listChangedTasks, listRemoved } from './tasks';
import { readProfile } from './users';
import { readEpoch } from './versions';
import type { Viewer } from './viewer';
import { addWantedRows, type PartialReply } from './wantedRows';

/** A client that has missed more than this in one project starts that project afresh. */
const MAX_MISSED_ROWS = 2_000;

/** Returns what a client lacks: all that changed after its cursors, and the rows it asks for. */
export async function pull(viewer: IndexedViewer, request: PullRequest): Promise<PullReply> {
  const epoch = await readEpoch(viewer.db);
  const cursors = request.epoch === epoch ? request.cursors : {};
  const projects = await listProjects(viewer);
  const profile = await readProfile(viewer);

  const updates = new Map<string, ProjectUpdate>();
  for (const project of projects) {
    updates.set(project.pid, await changesSince(viewer, project, cursors[project.pid]));
  }
  const reply: PartialReply = { epoch, projects, updates, pages: {} };
  for (const want of request.wants) await addWantedRows(viewer, want, reply);

  return {
    epoch,
    now: new Date().toISOString(),
    pids: [...updates.keys()],
    updates: [...updates.values()].filter(hasChanges),
    profile,
    dueCount: await countDue(viewer, profile.zone),
    unread: await listUnread(viewer, profile),
    ...reply.pages,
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
  const comments = await listChangedComments(viewer, tasks, since);
  return comments.length > MAX_MISSED_ROWS
    ? afresh
    : { ...afresh, since, tasks, removed, comments };
}

function hasChanges({ project, since, tasks, ranges, excerpts, trend }: ProjectUpdate): boolean {
  return since !== project.seq || tasks.length + ranges.length > 0 || Boolean(excerpts ?? trend);
}

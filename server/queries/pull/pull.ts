import { projectPath } from '../../../client/domain/paths';
import type { Profile } from '../../../client/domain/people/profile';
import { isActive } from '../../../client/domain/projects';
import type { Project } from '../../../client/domain/rows';
import type { ProjectUpdate, PullReply, PullRequest } from '../../../client/domain/sync/pull';
import { listChangedComments } from '../tasks/comments';
import { hideTrashFromViewer, isInSight } from '../projects/hiddenTrash';
import { countDue } from '../lists/dueCounts';
import type { IndexedViewer } from '../lists/indexedReads';
import { listUnread } from '../users/notifications';
import { listProjects } from '../projects/projects';
import { ReplyDraft } from './replyDraft';
import { sizeOfProject, sizeOfRows } from './rowSizes';
import { listChangedTasks, listRemoved } from '../tasks/tasks';
import { readProfileAndEpoch, type ProfileAndEpoch } from '../users/users';
import type { Viewer } from '../viewer';
import { addRequestedRows } from './requestedRows';

type Changes = Pick<ProjectUpdate, 'since' | 'removed' | 'tasks' | 'comments'>;

/** A client that has missed more than this in one project starts that project afresh. */
const MAX_MISSED_ROWS = 2_000;
/** In a paged pull, a project whose changes are longer than this starts afresh. */
const MOST_CHANGED_BYTES = 220_000;
/** Once a paged reply's updates are this long, it takes no further changed project, or no further new one. */
const FULL_AT = { changed: 80_000, new: 200_000 };
/** So few rows are sent however long they are, since starting afresh would only fetch them again. */
const FEW_ROWS = 10;
const AFRESH: Changes = { since: null, removed: [], tasks: [] };

interface ForPage {
  /** A page gets only so many projects, beside those that it asks for. */
  mostProjects: number;
  /** A page has read these just before, so they need not be read again. */
  known: ProfileAndEpoch;
}

/** Returns what a client lacks: all that changed after its cursors, and the rows it asks for. */
export async function pull(
  viewer: IndexedViewer,
  request: PullRequest,
  page?: ForPage,
): Promise<PullReply> {
  const { profile, epoch } = page?.known ?? (await readProfileAndEpoch(viewer));
  const cursors = request.epoch === epoch ? request.cursors : {};
  const projects = (await listProjects(viewer, request.only)).filter(isInSight);
  const draft = new ReplyDraft(epoch, projects, { cursors, isPaged: request.isPaged });
  await addRequestedRows(viewer, request.wants, draft);

  const ordered = draft.isPaged ? sortByUrgency(projects, profile) : projects;
  const offered = new Set(ordered.slice(0, page?.mostProjects));
  const isCatchingUp = draft.isPaged && !page && request.epoch === epoch;
  let [bytes, isPartial] = [0, false];
  const updates: ProjectUpdate[] = [];
  for (const project of isCatchingUp ? rotateRandomly(ordered) : ordered) {
    const since = cursors[project.pid];
    // A project with requested rows cannot wait, since its update moves the client's cursor.
    const requested = draft.updates.get(project.pid);
    if (!requested && since === project.seq) continue;
    const hasRoom =
      since === undefined ? bytes < FULL_AT.new && offered.has(project) : bytes < FULL_AT.changed;
    if (draft.isPaged && !requested && !hasRoom) {
      isPartial = true;
      continue;
    }

    const changes = await changesSince(
      viewer,
      project,
      since,
      draft.isPaged ? MOST_CHANGED_BYTES : Infinity,
    );
    bytes += sizeOfRows(changes.tasks, changes.comments) + (requested ? 0 : sizeOfProject(project));
    const update = mergeChanges(requested ?? { project, ...AFRESH, ranges: [] }, changes);
    if (hasNews(update)) updates.push(hideTrashFromViewer(update));
  }

  return {
    epoch,
    now: new Date().toISOString(),
    pids: projects.map(({ pid }) => pid),
    updates,
    ...(isPartial && { isPartial }),
    profile,
    dueCount: await (request.only
      ? countDue(viewer, profile.zone, request.only)
      : viewer.taskIndex.dueCounts.countFor(viewer, draft, profile.zone)),
    unread: await listUnread(viewer, profile),
    ...draft.pages,
  };
}

/** The start page comes first, then the sidebar's projects, then archived and deleted ones. */
function sortByUrgency(projects: Project[], { startPage }: Profile): Project[] {
  const urgencyOf = (project: Project) =>
    projectPath(project.pid) === startPage ? 2 : Number(isActive(project));
  return [2, 1, 0].flatMap((urgency) => projects.filter((each) => urgencyOf(each) === urgency));
}

/** A busy project that always came first could fill every reply, and keep the others waiting for good. */
function rotateRandomly(projects: Project[]): Project[] {
  const start = Math.floor(Math.random() * projects.length);
  return projects.slice(start).concat(projects.slice(0, start));
}

async function changesSince(
  viewer: Viewer,
  project: Project,
  since: number | undefined,
  mostBytes: number,
): Promise<Changes> {
  if (since === undefined || since > project.seq) return AFRESH;
  if (since === project.seq) return { ...AFRESH, since };

  const tasks = await listChangedTasks(viewer, project.pid, since, MAX_MISSED_ROWS + 1);
  const removed = await listRemoved(viewer, project.pid, since, MAX_MISSED_ROWS + 1);
  if (tasks.length + removed.length > MAX_MISSED_ROWS) return AFRESH;
  const comments = await listChangedComments(viewer, tasks, since);
  const isTooLong =
    tasks.length + comments.length > FEW_ROWS && sizeOfRows(tasks, comments) > mostBytes;
  return comments.length > MAX_MISSED_ROWS || isTooLong
    ? AFRESH
    : { since, tasks, removed, comments };
}

function mergeChanges(requested: ProjectUpdate, changes: Changes): ProjectUpdate {
  const comments = changes.comments?.concat(requested.comments ?? []) ?? requested.comments;
  return { ...requested, ...changes, tasks: changes.tasks.concat(requested.tasks), comments };
}

function hasNews({ project, since, tasks, ranges, ...rest }: ProjectUpdate): boolean {
  const { excerpts, trend, commentGaps } = rest;
  return (
    since !== project.seq ||
    tasks.length + ranges.length > 0 ||
    Boolean(excerpts ?? trend ?? commentGaps)
  );
}

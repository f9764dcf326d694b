import type { IndexedTask } from '../../../client/domain/lists/indexedTask';
import {
  compareText,
  LIST_END,
  LIST_START,
  type Position,
} from '../../../client/domain/lists/order';
import {
  byMatchOrder,
  covers,
  isAfter,
  leastSortKeyOf,
  matcherFor,
  neededTerms,
  positionIn,
  type Match,
  type TaskQuery,
} from '../../../client/domain/lists/taskQuery';
import type { Project, Task } from '../../../client/domain/rows';
import type { IndexedViewer } from './indexedReads';
import { findTasks, listTasks } from '../tasks/tasks';
import { readEpoch } from '../versions';
import type { Viewer } from '../viewer';

/** Caching the rows of a larger project would push all others out of `RecentRows`. */
const LARGEST_REMEMBERED_PROJECT = 2_000;

export interface QueryPage {
  query: TaskQuery;
  after: Position;
  limit: number;
  /** The last match comes first. The query must have a sort key, which manual order lacks. */
  isReversed?: boolean;
  /** Returns the first of the tasks that were found, if they may be too long for one reply. */
  cut?: (tasks: Task[]) => Task[];
}

/** Returns the first matches after a position, and the position up to which none is missing. */
export async function runQuery(
  viewer: IndexedViewer,
  { epoch, projects }: { epoch: string; projects: Project[] },
  { query, after, limit, isReversed, cut }: QueryPage,
): Promise<{ tasks: Task[]; until: Position }> {
  const order: typeof byMatchOrder = isReversed ? (a, b) => byMatchOrder(b, a) : byMatchOrder;
  const isLater = isReversed ? isBefore : isAfter;
  // One extra match tells whether there are more. The list is sorted only once it has doubled.
  const first: Match<IndexedTask>[] = [];
  let cutoff: Match<IndexedTask> | undefined;
  const trim = () => {
    first.sort(order).splice(limit + 1);
    cutoff = first[limit];
  };
  // Tasks are visited in the order that breaks ties. So once the page is full of matches with the
  // least possible sort key, no later task can displace one.
  const leastSortKey = leastSortKeyOf(query);
  const isSettled = () => cutoff?.sortKey === leastSortKey;
  let isCurrent = true;
  const covered = projects.filter((each) => covers(query, each));
  for (const project of covered.sort((a, b) => compareText(a.pid, b.pid))) {
    if (isSettled()) break;
    const matchOf = matcherFor(query, project);
    const projectIndex = await viewer.taskIndex.projectIndexOf(viewer, epoch, project);
    isCurrent &&= projectIndex.seq === project.seq;
    for (const indexed of projectIndex.candidates(neededTerms(query, project))) {
      if (isSettled()) break;
      const match = matchOf(indexed);
      if (!match || (cutoff && order(match, cutoff) > 0) || !isLater(match, after)) continue;
      if (first.push(match) > 2 * limit + 1) trim();
    }
  }
  trim();

  const indexedTasks = first.slice(0, limit).map(({ task }) => task);
  const found = await (isCurrent
    ? viewer.taskIndex.recent.tasksFor(viewer, indexedTasks)
    : findTasks(
        viewer,
        indexedTasks.map(({ tid }) => tid),
      ));
  const tasks = cut?.(found) ?? found;
  const last =
    tasks.length < found.length
      ? first.find(({ task }) => task.tid === tasks.at(-1)?.tid)
      : cutoff && first[limit - 1];
  return { tasks, until: last ? positionIn(last) : LIST_END };
}

function isBefore(match: Match<IndexedTask>, position: Position): boolean {
  return position === LIST_START || positionIn(match) < position;
}

/** Lists all of a project's tasks outside the trash, in order. */
export async function listProjectTasks(
  viewer: Viewer | IndexedViewer,
  project: Project,
): Promise<Task[]> {
  if ('taskIndex' in viewer && project.pending + project.done <= LARGEST_REMEMBERED_PROJECT) {
    const projectIndex = await viewer.taskIndex.projectIndexOf(
      viewer,
      await readEpoch(viewer.db),
      project,
    );
    if (projectIndex.seq === project.seq)
      return viewer.taskIndex.recent.tasksFor(viewer, projectIndex.candidates());
  }
  return listTasks(viewer, { pid: project.pid, show: 'all' });
}

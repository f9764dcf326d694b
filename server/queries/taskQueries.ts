import { addDays } from '../../client/domain/dates/days';
import { dueIn, wallAt } from '../../client/domain/dates/zones';
import { compareText, LIST_END, type Position } from '../../client/domain/order';
import type { PullReply } from '../../client/domain/pull';
import type { Project, Task } from '../../client/domain/rows';
import {
  BEST_HEAD,
  byPlace,
  covers,
  isAfter,
  neededTerms,
  placerFor,
  positionIn,
  type Listing,
  type Placed,
  type TaskQuery,
} from '../../client/domain/taskQuery';
import type { Browsing } from './browsing';
import { findTasks } from './tasks';
import type { Viewer } from './viewer';

export interface Excerpt {
  query: TaskQuery;
  after: Position;
  limit: number;
}

/** The first matches after a position, and the position up to which they are all. */
export async function runQuery(
  viewer: Browsing,
  { epoch, projects }: { epoch: string; projects: Project[] },
  { query, after, limit }: Excerpt,
): Promise<{ tasks: Task[]; until: Position }> {
  // It keeps one extra, which tells whether there are more, and sorts only when it has twice that.
  const first: Placed<Listing>[] = [];
  let cutoff: Placed<Listing> | undefined;
  const trim = () => {
    first.sort(byPlace).splice(limit + 1);
    cutoff = first[limit];
  };
  const covered = projects.filter((each) => covers(query, each));
  for (const project of covered.sort((a, b) => compareText(a.pid, b.pid))) {
    // Ties go to the lower project id, so no later project can beat such a result.
    if (query.sort === 'relevance' && cutoff?.head === BEST_HEAD) break;
    const place = placerFor(query, project);
    const shelf = await viewer.catalog.shelfOf(viewer, epoch, project);
    for (const listing of shelf.candidates(neededTerms(query, project))) {
      const placed = place(listing);
      if (!placed || (cutoff && byPlace(placed, cutoff) > 0) || !isAfter(placed, after)) continue;
      if (first.push(placed) > 2 * limit + 1) trim();
    }
  }
  trim();

  const last = cutoff && first[limit - 1];
  return {
    tasks: await findTasks(
      viewer,
      first.slice(0, limit).map(({ task }) => task.tid),
    ),
    until: last ? positionIn(last) : LIST_END,
  };
}

export async function countDue({ db, uid }: Viewer, zone: string): Promise<PullReply['dueCount']> {
  const { day } = wallAt(Date.now(), zone);
  const groups = await db
    .selectFrom('members')
    .innerJoin('projects', 'projects.pid', 'members.pid')
    .innerJoin('tasks', 'tasks.pid', 'members.pid')
    .where('uid', '=', uid)
    .where('archivedAt', 'is', null)
    .where('projects.deletedAt', 'is', null)
    .where('tasks.deletedAt', 'is', null)
    .where('completedAt', 'is', null)
    // A time in another zone can be up to two days off.
    .where('due', '<=', addDays(day, 2))
    .groupBy(['due', 'dueTime', 'dueZone'])
    .select((row) => ['due', 'dueTime', 'dueZone', row.fn.countAll().as('count')])
    .execute();
  const due = groups.filter((group) => (dueIn(group, zone)?.day ?? '') <= day);
  return { day, count: due.reduce((sum, { count }) => sum + Number(count), 0) };
}

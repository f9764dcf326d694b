import { sql } from 'kysely';
import { addDays } from '../../../client/domain/dates/days';
import { wallAt } from '../../../client/domain/dates/zones';
import { compileCondition } from '../../../client/domain/lists/conditions';
import { isForToday } from '../../../client/domain/lists/namedConditions';
import type { Project, Task } from '../../../client/domain/rows';
import type { PullReply } from '../../../client/domain/sync/pull';
import { BLANK_TASK } from '../../../client/domain/tasks/fieldLists';
import { compiledOnce } from '../../db/compiledOnce';
import type { Sql } from '../../db/database';
import type { Viewer } from '../viewer';

type DueCount = PullReply['dueCount'];

const openTasks = (db: Sql, uid: string, only?: string[]) =>
  db
    .selectFrom('members')
    .innerJoin('projects', 'projects.pid', 'members.pid')
    .innerJoin('tasks', 'tasks.pid', 'members.pid')
    .where('uid', '=', uid)
    .$if(only !== undefined, (query) => query.where('members.pid', 'in', only ?? []))
    .where('archivedAt', 'is', null)
    .where('projects.deletedAt', 'is', null)
    .where('tasks.deletedAt', 'is', null)
    .where('completedAt', 'is', null)
    .groupBy(['due', 'dueTime', 'dueZone'])
    .select((row) => ['due', 'dueTime', 'dueZone', row.fn.countAll().as('count')]);

type Scope = Record<'uid' | 'day' | 'until', string>;

/** Finds the candidates for Today, grouped by their dates. Each half reads one index and no row. */
const dueOrStarted = (db: Sql, { uid, day, until }: Scope, only?: string[]) =>
  openTasks(db, uid, only)
    .where('due', '<=', until)
    .select(sql<string | null>`null`.as('start'))
    .unionAll(openTasks(db, uid, only).where('start', '<=', day).groupBy('start').select('start'));
const selectDueOrStarted = compiledOnce(dueOrStarted);

/** Counts the tasks that Today shows. */
export async function countDue(
  { db, uid }: Viewer,
  zone: string,
  only?: string[],
): Promise<DueCount> {
  const { day } = wallAt(Date.now(), zone);
  // A due time in another zone can fall up to two days away from the user's date.
  const scope = { uid, day, until: addDays(day, 2) };
  const groups = await (only
    ? dueOrStarted(db, scope, only).execute()
    : selectDueOrStarted(db, scope));
  const meetsCondition = compileCondition(isForToday(day), zone);
  const isInToday = (dates: Partial<Task>) => meetsCondition({ ...BLANK_TASK, ...dates });
  // A task that has started and is also due is in both halves, and counts only in the first.
  const shown = groups.filter(
    (group) => isInToday(group) && !(group.start && isInToday({ ...group, start: null })),
  );
  return { day, count: shown.reduce((sum, { count }) => sum + Number(count), 0) };
}

/** Every pull carries the count, so each user's latest is kept for as long as all that it rests on holds. */
export class DueCounts {
  private readonly latest = new Map<string, DueCount & { basis: string }>();

  /** `projects` are all of the viewer's, from the viewer's snapshot. */
  async countFor(
    viewer: Viewer,
    { epoch, projects }: { epoch: string; projects: Project[] },
    zone: string,
  ): Promise<DueCount> {
    const basis = [epoch, zone, ...projects.map(({ pid, seq }) => `${pid}.${seq}`)].join();
    let known = this.latest.get(viewer.uid);
    if (known?.basis !== basis || known.day !== wallAt(Date.now(), zone).day) {
      known = { ...(await countDue(viewer, zone)), basis };
      this.latest.set(viewer.uid, known);
    }
    return { day: known.day, count: known.count };
  }
}

import { sql } from 'kysely';
import { addDays } from '../../../client/domain/dates/days';
import { dueIn, wallAt, type Due } from '../../../client/domain/dates/zones';
import { END } from '../../../client/domain/lists/conditions';
import type { Project } from '../../../client/domain/rows';
import type { PullReply } from '../../../client/domain/sync/pull';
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

type Wanted = Record<'uid' | 'day' | 'until', string>;

const dueOrStarted = (db: Sql, { uid, day, until }: Wanted, only?: string[]) =>
  openTasks(db, uid, only)
    .where('due', '<=', until)
    .select(sql.lit<string>('due').as('reason'))
    .unionAll(
      openTasks(db, uid, only)
        .where('start', '<=', day)
        .select(sql.lit<string>('start').as('reason')),
    );
const selectDueOrStarted = compiledOnce(dueOrStarted);

/** Counts the tasks that Today shows. One that has started and is also due counts once. */
export async function countDue(
  { db, uid }: Viewer,
  zone: string,
  only?: string[],
): Promise<DueCount> {
  const { day } = wallAt(Date.now(), zone);
  // A due time in another zone can fall up to two days away from the user's date.
  const wanted = { uid, day, until: addDays(day, 2) };
  const groups = await (only
    ? dueOrStarted(db, wanted, only).execute()
    : selectDueOrStarted(db, wanted));
  const isDue = (group: Due) => (dueIn(group, zone)?.day ?? END) <= day;
  const shown = groups.filter((group) => isDue(group) === (group.reason === 'due'));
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

import { sql } from 'kysely';
import { addDays } from '../../client/domain/dates/days';
import { dueIn, wallAt, type Due } from '../../client/domain/dates/zones';
import { END } from '../../client/domain/lists/conditions';
import type { Project } from '../../client/domain/rows';
import type { PullReply } from '../../client/domain/sync/pull';
import { compiledOnce } from '../db/compiledOnce';
import type { Sql } from '../db/database';
import type { Viewer } from './viewer';

type DueCount = PullReply['dueCount'];

const openTasks = (db: Sql, uid: string) =>
  db
    .selectFrom('members')
    .innerJoin('projects', 'projects.pid', 'members.pid')
    .innerJoin('tasks', 'tasks.pid', 'members.pid')
    .where('uid', '=', uid)
    .where('archivedAt', 'is', null)
    .where('projects.deletedAt', 'is', null)
    .where('tasks.deletedAt', 'is', null)
    .where('completedAt', 'is', null)
    .groupBy(['due', 'dueTime', 'dueZone'])
    .select((row) => ['due', 'dueTime', 'dueZone', row.fn.countAll().as('count')]);

const selectDueOrStarted = compiledOnce(
  (db, { uid, day, until }: Record<'uid' | 'day' | 'until', string>) =>
    openTasks(db, uid)
      .where('due', '<=', until)
      .select(sql.lit<string>('due').as('reason'))
      .unionAll(
        openTasks(db, uid).where('start', '<=', day).select(sql.lit<string>('start').as('reason')),
      ),
);

/** Counts the tasks that Today shows. One that has started and is also due counts once. */
export async function countDue({ db, uid }: Viewer, zone: string): Promise<DueCount> {
  const { day } = wallAt(Date.now(), zone);
  // A due time in another zone can fall up to two days away from the user's date.
  const groups = await selectDueOrStarted(db, { uid, day, until: addDays(day, 2) });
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

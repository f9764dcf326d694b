import { sql } from 'kysely';
import type { Fields } from '../../../client/domain/history/entries';
import { PAGE_ROWS } from '../../../client/domain/lists/lists';
import {
  positionOfOccurrence,
  readLogbookPosition,
  type Occurrence,
} from '../../../client/domain/lists/logbook';
import { compareText, type Position } from '../../../client/domain/lists/order';
import type { Viewer } from '../viewer';

/** Like a history, this covers what happened in the user's own projects, to tasks that they still see. */
export async function listOccurrences({ db, uid }: Viewer, after: Position): Promise<Occurrence[]> {
  let query = db
    .selectFrom('members as then')
    .innerJoin('activity', 'activity.pid', 'then.pid')
    .innerJoin('tasks', 'tasks.tid', 'activity.tid')
    .innerJoin('projects', 'projects.pid', 'tasks.pid')
    .innerJoin('members as now', 'now.pid', 'tasks.pid')
    .where('then.uid', '=', uid)
    .where('now.uid', '=', uid)
    .where('doneAt', 'is not', null)
    .where('tasks.deletedAt', 'is', null)
    .where('projects.deletedAt', 'is', null)
    .select(['tasks.pid', 'tasks.tid', 'tasks.descr', 'previous', 'current', 'doneAt'])
    .orderBy('doneAt', 'desc')
    .orderBy('tasks.pid')
    .orderBy('tasks.tid')
    // A program can tick a task twice in a millisecond. Only the dates order those, so more are read.
    .limit(2 * PAGE_ROWS);
  const start = readLogbookPosition(after);
  if (start) {
    query = query
      .where('doneAt', '<=', start.time)
      .where(
        sql<boolean>`("doneAt" < ${start.time} or (tasks.pid, tasks.tid) >= (${start.pid}, ${start.id}))`,
      );
  }
  const found = (await query.execute()).map(({ previous, current, doneAt, ...task }) => {
    const { due, repeat } = JSON.parse(previous) as Fields;
    return {
      ...task,
      due: due ?? '',
      doneAt: doneAt ?? '',
      nextDue: (JSON.parse(current) as Fields).due ?? null,
      repeat,
    };
  });
  return found
    .filter((each) => positionOfOccurrence(each) > after)
    .sort((a, b) => compareText(positionOfOccurrence(a), positionOfOccurrence(b)))
    .slice(0, PAGE_ROWS + 1);
}

import { sql } from 'kysely';
import {
  entriesPerPage,
  type Fields,
  type HistoryEntry,
  type HistoryPage,
} from '../../client/domain/history/entries';
import { withValues } from './longValues';
import type { Viewer } from './viewer';

/**
 * Lists a page of history, the latest first, with one extra entry if there are more. It covers only
 * what happened in the user's own projects, to tasks that they can still see.
 */
export async function listHistory(viewer: Viewer, page: HistoryPage): Promise<HistoryEntry[]> {
  const { pid, tid, before, isBrief } = page;
  let query = visibleEntries(viewer)
    .where(tid ? 'activity.tid' : 'activity.pid', '=', tid ?? pid)
    .limit(entriesPerPage(page) + 1);
  if (isBrief) query = query.where('type', 'not like', 'comment/%');

  // A project's counter orders its entries. A task may have been in several projects, so its
  // entries are ordered by time first.
  const [at, home, seq, subject] = before.split('_');
  const order = Object.entries(
    tid ? { at, pid: home, seq: Number(seq) } : { seq: Number(seq), tid: subject },
  );
  const columns = order.map(([column]) => sql.ref(`activity.${column}`));
  if (before)
    query = query.where(
      sql<boolean>`(${sql.join(columns)}) < (${sql.join(order.map(([, value]) => value))})`,
    );
  for (const column of columns) query = query.orderBy(column, 'desc');

  return fetchEntries(viewer, query, isBrief);
}

export async function findEntry(
  viewer: Viewer,
  { pid, seq, tid }: { pid: string; seq: number; tid: string },
): Promise<HistoryEntry | undefined> {
  const query = visibleEntries(viewer)
    .where('activity.pid', '=', pid)
    .where('activity.seq', '=', seq)
    .where('activity.tid', '=', tid);
  return (await fetchEntries(viewer, query, true))[0];
}

function visibleEntries({ db, uid }: Viewer) {
  const isOwn = (column: string) =>
    sql<boolean>`exists (select 1 from members where members.uid = ${uid} and members.pid = ${sql.ref(column)})`;
  return db
    .selectFrom('activity')
    .leftJoin('tasks', 'tasks.tid', 'activity.tid')
    .leftJoin('users', 'users.uid', 'activity.uid')
    .selectAll('activity')
    .select(['tasks.descr as title', 'users.name'])
    .where(isOwn('activity.pid'))
    .where((row) => row('activity.tid', '=', '').or(isOwn('tasks.pid')));
}

async function fetchEntries(
  viewer: Viewer,
  query: ReturnType<typeof visibleEntries>,
  isBrief: boolean,
): Promise<HistoryEntry[]> {
  const rows = await withValues(viewer.db, await query.execute(), isBrief ? ['notes'] : []);
  const hasMoves = rows.some(({ type }) => type === 'task/move');
  const fieldsIn = hasMoves ? await hidingOtherProjects(viewer) : (fields: Fields) => fields;
  return rows.map((row) => {
    const previous = fieldsIn(row.previous);
    if (isBrief && previous.notes) previous.notes = '';
    return {
      id: [row.at, row.pid, row.seq, row.tid].join('_'),
      pid: row.pid,
      tid: row.tid || null,
      title: row.title,
      actor: row.uid,
      actorName: row.name ?? '',
      type: row.type,
      at: row.at,
      previous,
      current: fieldsIn(row.current),
      ...(row.via && { via: { id: row.via, name: row.viaName ?? '' } }),
      ...(row.cancelled === 'reverted' && { isReverted: true }),
    };
  });
}

/** Returns a function that hides the details of a move to or from a project the user is not in. */
async function hidingOtherProjects({ db, uid }: Viewer): Promise<(fields: Fields) => Fields> {
  const own = await db.selectFrom('members').select('pid').where('uid', '=', uid).execute();
  return (fields) => {
    const isOwn = fields.pid === undefined || own.some(({ pid }) => pid === fields.pid);
    return isOwn ? fields : { pid: '' };
  };
}

import { sql } from 'kysely';
import { Seen } from '../../../client/domain/commands/origin';
import type { Activity, UnseenScope } from '../../../client/domain/commands/questions';
import type { Fields } from '../../../client/domain/history/entries';
import { END } from '../../../client/domain/lists/conditions';
import { chunksOf } from '../../base/chunks';
import { compiledOnce } from '../../db/compiledOnce';
import type { Sql } from '../../db/database';
import { VALUE_COLUMNS, withValues } from './longValues';
import { readEpoch } from '../versions';
import type { Viewer } from '../viewer';

type Selection = ReturnType<typeof activity>;
type Place = [pid: string, seq: number];

const LAST_SEQ = 2 ** 31 - 1;

/** This is enough for a daily task that others have ticked for a year. */
const CHANGES_READ = 400;

const selectCounters = compiledOnce((db, { uid }: { uid: string }) =>
  db
    .selectFrom('members')
    .innerJoin('projects', 'projects.pid', 'members.pid')
    .select(['projects.pid', 'seq'])
    .where('uid', '=', uid),
);

/**
 * Lists the activity after the user's cursors, except what their own tabs did. A moved task takes
 * its comments along, so the projects that it may have come from are searched too.
 */
export async function listUnseen(viewer: Viewer, scope: UnseenScope): Promise<Activity[]> {
  const { db, uid } = viewer;
  const { seen, pids, tids } = scope;
  if (seen.reverting && scope.isOfMembers) return listLaterMembers(viewer, scope, seen.reverting);
  if (seen.reverting) return listLater(viewer, scope, seen.reverting);
  const searched = new Set([...pids, ...Object.keys(seen.cursors)]);
  // After a restore, the same counters stand for other changes.
  const cursors = seen.epoch === (await readEpoch(db)) ? seen.cursors : {};

  const found: Activity[][] = [];
  for (const { pid, seq } of await selectCounters(db, { uid })) {
    const cursor = cursors[pid] ?? 0;
    if (!searched.has(pid) || seq <= cursor) continue;
    const all = scope.isOthersWork ? workOfOthers(viewer) : notByTabs(viewer, seen.tabs);
    const later = all.where('pid', '=', pid).where('seq', '>', cursor);
    if (!tids) {
      const movedIn = db.selectFrom('tasks').select('tid').where('pid', 'in', pids);
      const relevant = pids.includes(pid) ? later : later.where('tid', 'in', movedIn);
      found.push(await fetchActivity(db, relevant.limit(1)));
    }
    for (const chunk of chunksOf(tids ?? []))
      found.push(await fetchActivity(db, later.where('tid', 'in', chunk)));
  }
  return found.flat();
}

/** Lists what still stands of all that came after an entry. Only within its project do counters tell. */
async function listLater(
  viewer: Viewer,
  { seen, pids, tids, fields, limit }: UnseenScope,
  { pid, seq, at }: NonNullable<Seen['reverting']>,
): Promise<Activity[]> {
  const { db } = viewer;
  const standing = notByTabs(viewer, seen.tabs)
    .where('cancelled', 'is', null)
    .where((row) => row('tid', '<>', '').or('type', '<>', 'task/move'))
    .where(sql<boolean>`case when pid = ${pid} then seq > ${seq} else at > ${at} end`)
    .$if(fields !== undefined, (query) => query.where(changesAny(fields ?? [])));
  const fetchSome = (query: Selection, most = limit) =>
    fetchActivity(db, most === undefined ? query : query.limit(most));

  const found: Activity[][] = [];
  for (const home of !tids || tids.includes('') ? pids : []) {
    const later = between(standing, [home, home === pid ? seq : 0], [home, LAST_SEQ]);
    found.push(await (tids ? fetchSome(later.where('tid', '=', '')) : fetchSome(later, 1)));
  }
  for (const chunk of chunksOf(tids?.filter(Boolean) ?? [])) {
    const own = standing.where('tid', 'in', chunk);
    const later = between(own, [pid, seq], [END, 0]).unionAll(between(own, ['', 0], [pid, 0]));
    found.push(await fetchSome(later));
  }
  return found.flat();
}

/**
 * Lists all changes of members after an entry, standing or not. One that is of the same millisecond
 * and was taken back counts as later, or else only its revert would show.
 */
function listLaterMembers(
  { db }: Viewer,
  { pids }: UnseenScope,
  { pid, seq, at }: NonNullable<Seen['reverting']>,
): Promise<Activity[]> {
  const later = activity(db)
    .where('tid', '=', '')
    .where('at', '>=', at)
    .where('pid', 'in', pids)
    .where('type', 'like', 'member/%')
    .where(
      sql<boolean>`case when pid = ${pid} then seq > ${seq} else at > ${at} or cancelled = 'reverted' end`,
    );
  return fetchActivity(db, later);
}

/**
 * Narrows a query to one stretch of the index `activity_standing`. Given `pid` by itself, SQLite would
 * read the project's entries instead, including all that were taken back.
 */
function between(query: Selection, from: Place, to: Place): Selection {
  return query
    .where((row) => row(row.refTuple('pid', 'seq'), '>', row.tuple(...from)))
    .where((row) => row(row.refTuple('pid', 'seq'), '<', row.tuple(...to)));
}

function changesAny(fields: string[]) {
  const tests = fields.map((name) => sql`previous like ${`%"${name}":%`}`);
  return sql<boolean>`(${sql.join([sql`type = 'task/create'`, ...tests], sql` or `)})`;
}

/** Lists the entries that one command left in a project. */
export async function listEntriesAt(
  db: Sql,
  { pid, seq }: { pid: string; seq: number },
): Promise<Activity[]> {
  return fetchActivity(db, activity(db).where('pid', '=', pid).where('seq', '=', seq));
}

export function listDateChanges(db: Sql, tid: string): Promise<Activity[]> {
  const changes = activity(db).where('tid', '=', tid).where('previous', 'like', '%"due":%');
  return fetchActivity(
    db,
    changes.orderBy('at', 'desc').orderBy('seq', 'desc').limit(CHANGES_READ),
  );
}

/** Lists what was done to a task after a time, newest first, and by which tab or device. */
export async function listChangesAfter(
  db: Sql,
  tid: string,
  time: string,
  limit = CHANGES_READ,
): Promise<{ tab: string | null; previous: Fields }[]> {
  const rows = await db
    .selectFrom('activity')
    .select(['tab', ...VALUE_COLUMNS])
    .where('tid', '=', tid)
    .where('at', '>', time)
    .orderBy('at', 'desc')
    .orderBy('seq', 'desc')
    .limit(limit)
    .execute();
  return withValues(db, rows);
}

function activity(db: Sql) {
  return db.selectFrom('activity').select(['uid', 'type', ...VALUE_COLUMNS]);
}

function notByTabs({ db, uid }: Viewer, tabs: string[] = []) {
  if (tabs.length === 0) return activity(db);
  return activity(db).where((row) =>
    row.or([row('uid', '!=', uid), row('tab', 'is', null), row('tab', 'not in', tabs)]),
  );
}

function workOfOthers({ db, uid }: Viewer) {
  return activity(db)
    .where('uid', '!=', uid)
    .where('cancelled', 'is', null)
    .where('type', '!=', 'member/remove');
}

async function fetchActivity(db: Sql, query: Selection): Promise<Activity[]> {
  const entries = await withValues(db, await query.execute());
  return entries.map(({ uid, longFields, ...entry }) => ({ ...entry, actor: uid }));
}

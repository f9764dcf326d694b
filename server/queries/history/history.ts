import { sql } from 'kysely';
import {
  entriesPerPage,
  isDeparture,
  type Fields,
  type HistoryEntry,
  type HistoryPage,
} from '../../../client/domain/history/entries';
import { added } from '../../../client/domain/history/lists';
import { withValues } from './longValues';
import type { Viewer } from '../viewer';

interface EntryPlace {
  pid: string;
  seq: number;
  tid: string;
}

/** The app's own pages show earlier notes up to this length, and link to longer ones. */
const LONGEST_SHOWN_NOTES = 1_000;

/**
 * Lists a page of history, the latest first, with one extra entry if there are more. It covers only
 * what happened in the user's own projects, to tasks that they can still see. A page that `isLean`
 * holds only what the app shows of each entry.
 */
export async function listHistory(
  viewer: Viewer,
  page: HistoryPage,
  { isLean = false } = {},
): Promise<HistoryEntry[]> {
  const { pid, tid, before, only, isBrief } = page;
  if (only) {
    const [, home = '', seq, subject = ''] = only.split('_');
    return fetchEntries(
      viewer,
      entryAt(viewer, { pid: home, seq: Number(seq), tid: subject }),
      false,
    );
  }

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

  const entries = await fetchEntries(viewer, query, isBrief || isLean);
  return isLean ? entries.map(lean) : entries;
}

/** Chooses among the entries that the viewer may see. */
export interface EntryScope {
  tids?: string[];
  pids?: string[];
  /** What these tabs did is left out. */
  exceptTabs?: string[];
  /** Only the entries that changed this field count. */
  field?: string;
}

/** Lists the latest entries of some tasks or projects. An empty `tid` stands for a project itself. */
export function listLatestEntries(
  viewer: Viewer,
  { tids, pids, exceptTabs = [], field }: EntryScope,
  limit: number,
): Promise<HistoryEntry[]> {
  if (tids?.length === 0 || pids?.length === 0) return Promise.resolve([]);
  let query = visibleEntries(viewer);
  if (pids) query = query.where('activity.pid', 'in', pids);
  if (tids) query = query.where('activity.tid', 'in', tids).orderBy('activity.at', 'desc');
  if (exceptTabs.length > 0)
    query = query.where((row) => row('tab', 'is', null).or('tab', 'not in', exceptTabs));
  if (field)
    query = query.where((row) =>
      row('previous', 'like', `%"${field}":%`).or('longFields', 'like', `%${field}%`),
    );
  return fetchEntries(viewer, query.orderBy('activity.seq', 'desc').limit(limit), true);
}

export async function findEntry(
  viewer: Viewer,
  place: EntryPlace,
): Promise<HistoryEntry | undefined> {
  return (await fetchEntries(viewer, entryAt(viewer, place), true))[0];
}

function entryAt(viewer: Viewer, { pid, seq, tid }: EntryPlace) {
  return visibleEntries(viewer)
    .where('activity.pid', '=', pid)
    .where('activity.seq', '=', seq)
    .where('activity.tid', '=', tid);
}

/** The app names only the files that came or went, and shows no earlier description of a project. */
function lean(entry: HistoryEntry): HistoryEntry {
  const [previous, current] = [{ ...entry.previous }, { ...entry.current }];
  if (previous.attachments) {
    previous.attachments = added(
      entry.current.attachments,
      entry.previous.attachments,
      ({ aid }) => aid,
    );
    current.attachments = added(
      entry.previous.attachments,
      entry.current.attachments,
      ({ aid }) => aid,
    );
  }
  if (previous.descr && !entry.tid && !isDeparture(entry)) previous.descr = '';
  return { ...entry, previous, current };
}

/** Of a project in the trash, members who do not own it learn only who deleted it. */
function visibleEntries({ db, uid }: Viewer) {
  const isOwn = (column: string) =>
    sql<boolean>`exists (
      select 1 from members join projects on projects.pid = members.pid
      where members.uid = ${uid} and members.pid = ${sql.ref(column)}
        and (projects."deletedAt" is null or members.role = 'owner' or activity.type = 'project/delete')
    )`;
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
  skipsLongNotes: boolean,
): Promise<HistoryEntry[]> {
  const rows = await withValues(viewer.db, await query.execute(), skipsLongNotes ? ['notes'] : []);
  const hasMoves = rows.some(({ type }) => type === 'task/move');
  const fieldsIn = hasMoves ? await hidingOtherProjects(viewer) : (fields: Fields) => fields;
  const gone = await findDeletedComments(viewer, rows);
  return rows.map((row) => {
    const previous = fieldsIn(row.previous);
    const hasLongNotes =
      skipsLongNotes &&
      'notes' in previous &&
      (row.longFields?.includes('notes') || (previous.notes?.length ?? 0) > LONGEST_SHOWN_NOTES);
    if (hasLongNotes) previous.notes = '';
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
      ...(row.type === 'comment/create' && gone.has(row.current.cid) && { isCommentGone: true }),
      ...(hasLongNotes && { hasLongNotes }),
    };
  });
}

/** Returns the ids of the comments that these entries added, and that have been deleted since. */
async function findDeletedComments(
  { db }: Viewer,
  entries: Pick<HistoryEntry, 'type' | 'current'>[],
): Promise<Set<string | undefined>> {
  const cids = entries.flatMap(({ type, current }) =>
    type === 'comment/create' ? (current.cid ?? []) : [],
  );
  if (cids.length === 0) return new Set();
  const deleted = db.selectFrom('comments').select('cid').where('deletedAt', 'is not', null);
  return new Set((await deleted.where('cid', 'in', cids).execute()).map(({ cid }) => cid));
}

/** Returns a function that hides the details of a move to or from a project the user is not in. */
async function hidingOtherProjects({ db, uid }: Viewer): Promise<(fields: Fields) => Fields> {
  const own = await db.selectFrom('members').select('pid').where('uid', '=', uid).execute();
  return (fields) => {
    const isOwn = fields.pid === undefined || own.some(({ pid }) => pid === fields.pid);
    return isOwn ? fields : { pid: '' };
  };
}

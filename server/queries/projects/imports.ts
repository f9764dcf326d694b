import type { Project, Section } from '../../../client/domain/rows';
import type { PastImport } from '../../../client/domain/transfer';
import { listFrom } from '../../db/schema';
import { readProfile } from '../users/users';
import type { Viewer } from '../viewer';

const LISTED = 20;

/** Lists the user's most recent imports, the latest first. */
export async function listImports(
  { db, uid }: Viewer,
  filter?: [column: 'iid' | 'digest', value: string],
): Promise<PastImport[]> {
  let query = db.selectFrom('imports').selectAll().where('uid', '=', uid);
  if (filter) query = query.where(filter[0], '=', filter[1]);
  const rows = await query.orderBy('at', 'desc').limit(LISTED).execute();
  return rows.map(({ iid, filename, at, pids, tasks, written, keepUntil }) => ({
    iid,
    filename,
    at,
    pids: listFrom<string>(pids),
    tasks,
    written: keepUntil === null ? null : written,
  }));
}

export async function listStagedProjects(viewer: Viewer, iid: string): Promise<Project[]> {
  const { db, uid } = viewer;
  // This update changes nothing, but on PostgreSQL it locks the import against being discarded.
  const whole = await db
    .updateTable('imports')
    .set({ iid })
    .where('iid', '=', iid)
    .where('uid', '=', uid)
    .whereRef('written', '=', 'tasks')
    .where('keepUntil', '>', '')
    .returning('pids')
    .executeTakeFirst();
  if (!whole) return [];

  const pids = listFrom<string>(whole.pids);
  const { name, email } = await readProfile(viewer);
  const owned = db.selectFrom('members').select('pid');
  const rows = await db
    .selectFrom('projects')
    .selectAll()
    .where('pid', 'in', pids)
    .where('pid', 'not in', owned)
    .execute();
  return rows
    .sort((a, b) => pids.indexOf(a.pid) - pids.indexOf(b.pid))
    .map((row) => ({
      ...row,
      sections: listFrom<Section>(row.sections),
      members: [{ uid, name, email, role: 'owner' }],
      role: 'owner',
      rank: '',
    }));
}

import { sql } from 'kysely';
import type { SourceSummary } from '../../../client/domain/history/revertible';
import type { Viewer } from '../viewer';

/** Names what one command did in one project. */
export interface CommandPlace {
  pid: string;
  seq: number;
  at: string;
}

export interface Period {
  via: string;
  since: string;
  until: string;
}

const SOURCES_LISTED = 100;

/** Lists the tokens and programs that have changed something for the user, the latest first. */
export async function listSources({ db, uid }: Viewer): Promise<SourceSummary[]> {
  const own = db.selectFrom('activity').where('uid', '=', uid).where('via', 'is not', null);
  const found = await own
    .select([sql<string>`via`.as('id'), sql<string>`max(at)`.as('lastChangeAt')])
    .groupBy('via')
    .orderBy('lastChangeAt', 'desc')
    .limit(SOURCES_LISTED)
    .execute();
  const sources = [];
  for (const source of found) {
    const { viaName } = await own
      .select('viaName')
      .where('via', '=', source.id)
      .limit(1)
      .executeTakeFirstOrThrow();
    sources.push({ ...source, name: viaName ?? '' });
  }
  return sources;
}

/** Lists the commands of a source that still stand, in the user's present projects, the latest first. */
export function listCommandsOf(
  { db, uid }: Viewer,
  { via, since, until }: Period,
): Promise<CommandPlace[]> {
  return db
    .selectFrom('activity')
    .select(['pid', 'seq', 'at'])
    .distinct()
    .where('uid', '=', uid)
    .where('via', '=', via)
    .where('at', '>=', since)
    .where('at', '<=', until)
    .where('cancelled', 'is', null)
    .where((row) => row('tid', '<>', '').or('type', '<>', 'task/move'))
    .where('pid', 'in', db.selectFrom('members').select('pid').where('uid', '=', uid))
    .orderBy('at', 'desc')
    .orderBy('pid', 'desc')
    .orderBy('seq', 'desc')
    .execute();
}

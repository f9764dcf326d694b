import { hash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { ask, type IdKind } from '../../client/domain/commands/questions';
import { idFromBytes, newId } from '../../client/domain/ids';
import { isInbox } from '../../client/domain/projects';
import type { Portion } from '../commands/staging';
import type { Database } from '../db/database';
import { readAs } from '../queries/reader';
import { replaceIds } from './account/arrangements';
import type { Prepared } from './prepare';

/** Keeps the ids in Lockstep's own export, unless any is already taken. Then all are replaced. */
export async function withFreeIds(
  database: Database,
  uid: string,
  prepared: Prepared,
): Promise<Prepared> {
  const { preview, projects, portions, arrangements } = prepared;
  const isTaken = (kind: IdKind, ids: string[]) =>
    database.read(({ db }) => readAs({ db, uid }, ask('anyIdTaken', { kind, ids })));
  let anyTaken =
    (await isTaken(
      'project',
      projects.map(({ pid }) => pid),
    )) ||
    (await isTaken(
      'section',
      projects.flatMap(({ sections }) => sections.map(({ sid }) => sid)),
    ));
  for (const json of portions) {
    if (anyTaken) break;
    const { tasks, comments } = JSON.parse(json) as Portion;
    anyTaken =
      (await isTaken(
        'task',
        tasks.map(({ tid }) => tid),
      )) ||
      (await isTaken(
        'comment',
        comments.map(({ cid }) => cid),
      ));
    await setImmediate();
  }
  if (!anyTaken || !('report' in preview)) return prepared;

  const salt = newId();
  const freshId = (id: string) =>
    isInbox(id) ? id : idFromBytes(hash('sha256', `${salt} ${id}`, 'buffer'));
  const renamed = (json: string) =>
    // Within a string a quote is escaped, so these match only real keys.
    json
      .replace(/(?<=[{,]"(?:pid|sid|tid|cid|parent|section)":")\w+/g, freshId)
      .replace(/(?<=[{,]"blockedBy":\[)[^\]]+/g, (ids) => ids.replace(/\w+/g, freshId));
  const fresh: string[] = [];
  for (const json of portions) fresh.push(await setImmediate(renamed(json)));
  return {
    ...(JSON.parse(renamed(JSON.stringify({ preview, projects }))) as Prepared),
    portions: fresh,
    files: prepared.files,
    arrangements: arrangements && replaceIds(arrangements, freshId),
  };
}

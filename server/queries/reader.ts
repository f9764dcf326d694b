import { setImmediate } from 'node:timers/promises';
import {
  answer,
  type AsyncReader,
  type IdKind,
  type Reading,
} from '../../client/domain/commands/questions';
import { chunksOf } from '../base/chunks';
import { compiledOnce } from '../db/compiledOnce';
import type { Sql } from '../db/database';
import { listDateChanges, listUnseen } from './history/activity';
import { findComment } from './tasks/comments';
import { listStagedProjects } from './projects/imports';
import { readLinks } from './tasks/links';
import { listOwnerless } from './projects/ownerless';
import { findProject, listProjects } from './projects/projects';
import { findTask, findTasksMatching, listNeighbours } from './tasks/tasks';
import { findPerson, findZone, readProfile } from './users/users';
import type { Viewer } from './viewer';

/** Names the table that holds the ids of each kind. Section ids are only in the tombstones. */
const HOLDERS = {
  project: { table: 'projects', id: 'pid' },
  task: { table: 'tasks', id: 'tid' },
  comment: { table: 'comments', id: 'cid' },
  section: null,
} as const;

const selectTaken = (kind: IdKind) =>
  compiledOnce((db, { id }: { id: string }) => takenAmong(db, kind, [id]));
const SELECT_TAKEN = {
  project: selectTaken('project'),
  task: selectTaken('task'),
  comment: selectTaken('comment'),
  section: selectTaken('section'),
};

export function readAs<Value>(viewer: Viewer, reading: Reading<Value>): Promise<Value> {
  return answer(readerFor(viewer), reading);
}

/** Answers the rules' questions from the database. A writer passes its own project look-up. */
export function readerFor(
  viewer: Viewer,
  projectOf: AsyncReader['project'] = (pid) => findProject(viewer, pid),
): AsyncReader {
  const { db, uid } = viewer;
  return {
    profile: () => readProfile(viewer),
    projects: () => listProjects(viewer),
    project: projectOf,
    person: (who) => findPerson(db, who),
    zoneOf: (actor) => findZone(db, actor),
    tasks: ({ pid, where }) => findTasksMatching(viewer, pid, where),
    links: (pid) => readLinks(viewer, pid),
    neighbours: (stretch) => listNeighbours(viewer, stretch),
    comment: ({ tid, cid }) => findComment(db, tid, cid),
    pause: () => setImmediate(),
    unseen: (scope) => listUnseen(viewer, scope),
    dateChanges: (tid) => listDateChanges(db, tid),
    ownerless: async (pid) => (await listOwnerless(viewer)).find((each) => each.pid === pid),
    staged: (iid) => listStagedProjects(viewer, iid),
    upload: (aid) =>
      db
        .selectFrom('files')
        .select(['size', 'type'])
        .where('aid', '=', aid)
        .where('uid', '=', uid)
        .where('type', 'like', '%/%')
        .where('keepUntil', '>', new Date().toISOString())
        .executeTakeFirst(),

    async task(tid) {
      const task = await findTask(viewer, tid);
      const project = task && (await projectOf(task.pid));
      return task && project && { task, project };
    },

    async lastProjectRank() {
      const ranks = db.selectFrom('members').select('rank').where('uid', '=', uid);
      return (await ranks.orderBy('rank', 'desc').limit(1).executeTakeFirst())?.rank ?? null;
    },

    async anyIdTaken({ kind, ids }) {
      const [id] = ids;
      if (id !== undefined && ids.length === 1)
        return (await SELECT_TAKEN[kind](db, { id })).length > 0;
      for (const chunk of chunksOf(ids)) {
        if ((await takenAmong(db, kind, chunk).execute()).length > 0) return true;
      }
      return false;
    },
  };
}

function takenAmong(db: Sql, kind: IdKind, ids: string[]) {
  const gone = db
    .selectFrom('tombstones')
    .select('id')
    .where('kind', '=', kind)
    .where('id', 'in', ids);
  const holder = HOLDERS[kind];
  if (!holder) return gone;
  return gone.unionAll(
    db.selectFrom(holder.table).select(`${holder.id} as id`).where(holder.id, 'in', ids),
  );
}

import type { AsyncReader } from '../../client/domain/commands/lookups';
import { findProject } from './projects';
import { findTask } from './tasks';
import type { Viewer } from './viewer';

/** Answers the rules' questions from the database. */
export function readerFor(viewer: Viewer): AsyncReader {
  const { db, uid } = viewer;
  return {
    project: (pid) => findProject(viewer, pid),

    async task(tid) {
      const task = await findTask(viewer, tid);
      const project = task && (await findProject(viewer, task.pid));
      return task && project && { task, project };
    },

    async lastTaskRank(pid) {
      const ranks = db.selectFrom('tasks').select('rank').where('pid', '=', pid);
      return (await ranks.orderBy('rank', 'desc').limit(1).executeTakeFirst())?.rank ?? null;
    },

    async lastProjectRank() {
      const ranks = db.selectFrom('members').select('rank').where('uid', '=', uid);
      return (await ranks.orderBy('rank', 'desc').limit(1).executeTakeFirst())?.rank ?? null;
    },

    async projectIdTaken(pid) {
      const held = db.selectFrom('projects').select('pid as id').where('pid', '=', pid);
      return (await held.unionAll(tombstonesOf('project', pid)).execute()).length > 0;
    },

    async taskIdTaken(tid) {
      const held = db.selectFrom('tasks').select('tid as id').where('tid', '=', tid);
      return (await held.unionAll(tombstonesOf('task', tid)).execute()).length > 0;
    },
  };

  function tombstonesOf(kind: 'project' | 'task', id: string) {
    return db.selectFrom('tombstones').select('id').where('kind', '=', kind).where('id', '=', id);
  }
}

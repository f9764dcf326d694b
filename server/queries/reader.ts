import { answer, type AsyncReader, type Reading } from '../../client/domain/commands/questions';
import { chunksOf } from '../chunks';
import { findProject, listProjects } from './projects';
import { filterTasks, findTasks, listNeighbours } from './tasks';
import { findPerson, readProfile } from './users';
import type { Viewer } from './viewer';

export function readAs<Value>(viewer: Viewer, reading: Reading<Value>): Promise<Value> {
  return answer(readerFor(viewer), reading);
}

/** Answers the rules' questions from the database. A writer brings its own way to find a project. */
export function readerFor(
  viewer: Viewer,
  projectOf: AsyncReader['project'] = (pid) => findProject(viewer, pid),
): AsyncReader {
  const { db, uid } = viewer;
  return {
    profile: () => readProfile(viewer),
    projects: () => listProjects(viewer),
    project: projectOf,
    person: (email) => findPerson(db, email),
    tasks: (filter) => filterTasks(viewer, filter),
    neighbours: (stretch) => listNeighbours(viewer, stretch),

    async task(tid) {
      const [task] = await findTasks(viewer, [tid]);
      const project = task && (await projectOf(task.pid));
      return task && project && { task, project };
    },

    async lastProjectRank() {
      const ranks = db.selectFrom('members').select('rank').where('uid', '=', uid);
      return (await ranks.orderBy('rank', 'desc').limit(1).executeTakeFirst())?.rank ?? null;
    },

    async anyIdTaken({ kind, ids }) {
      for (const chunk of chunksOf(ids)) {
        const gone = db
          .selectFrom('tombstones')
          .select('id')
          .where('kind', '=', kind)
          .where('id', 'in', chunk);
        const held =
          kind === 'task'
            ? db.selectFrom('tasks').select('tid as id').where('tid', 'in', chunk)
            : db.selectFrom('projects').select('pid as id').where('pid', 'in', chunk);
        if ((await (kind === 'section' ? gone : gone.unionAll(held)).execute()).length > 0)
          return true;
      }
      return false;
    },
  };
}

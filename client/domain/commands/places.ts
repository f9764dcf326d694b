import { LIMITS } from '../limits';
import { badValues } from '../refusal';
import type { Place, Project, Task } from '../rows';
import { ancestorsOf } from './family';
import { ask, type Reading } from './questions';

/** Checks and returns the place where a task ends up. `depth` counts its levels of subtasks. */
export function* checkPlace(
  project: Project,
  { parent = null, section = null }: Partial<Place>,
  moved: { tid: string; depth: number },
): Reading<Place> {
  const { pid, sections } = project;
  const named = sections.find(({ sid }) => sid === section);
  if (section !== null && !named) throw bad('section', 'must be a section of the same project');
  // A task that was added offline to a section that has gone since is still added.
  if (parent === null) return { pid, parent, section: named?.isDeleted ? null : section };

  const line = yield* ancestorsOf({ parent });
  const [nearest] = line;
  if (nearest?.pid !== pid || nearest.deletedAt) {
    throw bad('parent', 'must be a task of the same project');
  }
  if (line.some(({ tid }) => tid === moved.tid)) {
    throw bad('parent', 'must not be the task itself, or one of its subtasks');
  }
  if (line.length + moved.depth > LIMITS.subtaskDepth) {
    throw bad('parent', `would nest subtasks more than ${LIMITS.subtaskDepth} deep`);
  }
  return { pid, parent, section: nearest.section };
}

export function placeOf({ pid, section, parent }: Place): Place {
  return { pid, section, parent };
}

export function checkAssignee(project: Project, uid: string | null | undefined): void {
  if (!uid) return;
  const member = project.members.find((each) => each.uid === uid);
  if (!member) throw bad('assignee', 'must be a member of the project');
  if (member.disabled) throw bad('assignee', 'must not be a disabled account');
}

/** Finds the task to put another beside. If it has gone, that alone does not refuse the command. */
export function* findAnchor(tid: string | undefined, pid?: string): Reading<Task | undefined> {
  const found = tid === undefined ? undefined : yield* ask('task', tid);
  if (!found || found.project.deletedAt) return undefined;
  return found.task.pid === (pid ?? found.task.pid) ? found.task : undefined;
}

function bad(field: string, message: string) {
  return badValues([{ field, message }]);
}

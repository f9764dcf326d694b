import { LIMITS } from '../limits';
import { badValues, fault } from '../refusal';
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
  if (section !== null && !named) throw badValues([fault('section', 'notSectionOfProject')]);
  // A task that was added offline to a section that has gone since is still added.
  if (parent === null) return { pid, parent, section: named?.isDeleted ? null : section };

  const line = yield* ancestorsOf({ parent });
  const [nearest] = line;
  if (nearest?.pid !== pid || nearest.deletedAt) {
    throw badValues([fault('parent', 'notTaskOfProject')]);
  }
  if (line.some(({ tid }) => tid === moved.tid)) {
    throw badValues([fault('parent', 'ownSubtask')]);
  }
  if (line.length + moved.depth > LIMITS.subtaskDepth) {
    throw badValues([fault('parent', 'tooDeep', { limit: LIMITS.subtaskDepth })]);
  }
  return { pid, parent, section: nearest.section };
}

export function placeOf({ pid, section, parent }: Place): Place {
  return { pid, section, parent };
}

export function checkAssignee(project: Project, uid: string | null | undefined): void {
  if (!uid) return;
  const member = project.members.find((each) => each.uid === uid);
  if (!member) throw badValues([fault('assignee', 'notMember')]);
  if (member.disabled) throw badValues([fault('assignee', 'disabledAccount')]);
}

/** Finds the task to put another beside. If it has gone, that alone does not refuse the command. */
export function* findAnchor(tid: string | undefined, pid?: string): Reading<Task | undefined> {
  const found = tid === undefined ? undefined : yield* ask('task', tid);
  if (!found || found.project.deletedAt) return undefined;
  return found.task.pid === (pid ?? found.task.pid) ? found.task : undefined;
}

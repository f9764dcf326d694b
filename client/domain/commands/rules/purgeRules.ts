import { msg } from '@lingui/core/macro';
import { hasRole } from '../../projects';
import type { Project, Task } from '../../rows';
import { shorten } from '../../values/text';
import type { Change } from '../changes';
import type { Args } from '../commandTypes';
import type { Context, Decision } from '../effect';
import { generationsUnder } from '../family';
import { addsContent, isChangedUnseen, tooLate, unseenOn } from '../late/unseen';
import { requireRole, trashedProject, trashedTask } from '../lookups';
import { ask, type Reading } from '../questions';

// These commands cannot be undone, so they spare anything with content that the user never saw.

type Victims = Args<'trash/empty'>;

export function* purgeTask({ tid }: Args<'task/purge'>, context: Context): Decision {
  const task = yield* trashedTask(tid);
  const family = [task, ...(yield* generationsUnder(task)).flat()];
  if ((yield* unseenOn(family, context)).some(addsContent)) throw tooLate('trash.changedMeanwhile');
  return {
    changes: family.map(erasure),
    label: msg`Deleted “${{ name: shorten(task.descr) }}” for good`,
    undo: [],
  };
}

export function* purgeProject({ pid }: Args<'project/purge'>, context: Context): Decision {
  const project = yield* trashedProject(pid);
  if (yield* isChangedUnseen(project, context)) throw tooLate('trash.changedMeanwhile');
  return {
    changes: [erasure(project)],
    label: msg`Deleted “${{ name: shorten(project.name) }}” for good`,
    undo: [],
  };
}

/**
 * Deletes for good the named items, or else all that the user could restore. An item stays if,
 * unseen by the user, it gained content or was restored and deleted again.
 */
export function* emptyTrash(victims: Victims, context: Context): Decision {
  const projects: Project[] = [];
  const families: Task[][] = [];
  for (const project of yield* ask('projects', true)) {
    const isMeant = project.deletedAt && isVictim(victims, project, project);
    if (isMeant && !(yield* isChangedUnseen(project, context))) projects.push(project);
    else families.push(...(yield* victimsIn(project, victims)));
  }

  const unseen = (yield* unseenOn(families.flat(), context)).filter(addsContent);
  const changed = new Set(unseen.map(({ tid }) => tid));
  const doomed = families.filter((family) => !family.some(({ tid }) => changed.has(tid)));
  return {
    changes: [...projects, ...new Set(doomed.flat())].map(erasure),
    label: msg`Emptied the trash`,
    undo: [],
    assumed: namesVictims(victims)
      ? undefined
      : { projects: projects.map(({ pid }) => pid), tasks: doomed.map(([top]) => top?.tid) },
  };
}

/** Returns the project's trashed tasks that are to go, each followed by its subtasks. */
function* victimsIn(project: Project, victims: Victims): Reading<Task[][]> {
  const trashed = yield* ask('tasks', { pid: project.pid, where: ['is', 'trashed'] });
  const children = new Map(trashed.map(({ tid }): [string | null, Task[]] => [tid, []]));
  for (const task of trashed) children.get(task.parent)?.push(task);
  const familyOf = (task: Task): Task[] => [
    task,
    ...(children.get(task.tid) ?? []).flatMap(familyOf),
  ];

  // The trash lists a task only while its project and its parent are outside it.
  const isListed = ({ parent }: Task) => !project.deletedAt && !children.has(parent);
  return trashed
    .filter((task) => isListed(task) || victims.tasks?.includes(task.tid))
    .filter((task) => isVictim(victims, task, project))
    .map(familyOf);
}

function isVictim(victims: Victims, row: Task | Project, project: Project): boolean {
  const { tasks, projects, olderThan = '' } = victims;
  const role = 'tid' in row ? 'editor' : 'owner';
  if ('tid' in row ? tasks?.includes(row.tid) : projects?.includes(row.pid))
    return requireRole(project, role, true);
  const isWithinBound = !namesVictims(victims) || (row.deletedAt ?? '') <= olderThan;
  return isWithinBound && hasRole(project, role);
}

function namesVictims({ tasks, projects, olderThan }: Victims): boolean {
  return (tasks ?? projects ?? olderThan) !== undefined;
}

function erasure(before: Task | Project): Change {
  return 'tid' in before
    ? { kind: 'task', before, after: null }
    : { kind: 'project', before, after: null };
}

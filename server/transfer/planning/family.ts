import { msg } from '@lingui/core/macro';
import { LIMITS } from '../../../client/domain/limits';
import { shorten } from '../../../client/domain/values/text';
import type { Draft, DraftProject, DraftTask } from '../draft';

/** Mends what the rules of subtasks forbid, and returns each project's tasks in their order. */
export function mendFamilies(draft: Draft): Map<DraftProject, DraftTask[]> {
  const homes = new Map<DraftTask, DraftProject>();
  for (const project of draft.projects) for (const task of project.tasks) homes.set(task, project);

  const depths = new Map<DraftTask, number>();
  for (const task of homes.keys()) {
    for (const each of unsettledLine(task, depths, draft).reverse()) {
      settle(each, depths, draft);
      homes.set(each, homes.get(each.parent ?? each) as DraftProject);
    }
  }

  const tasks = new Map(
    draft.projects.map((project): [DraftProject, DraftTask[]] => [project, []]),
  );
  for (const [task, project] of homes) tasks.get(project)?.push(task);
  return tasks;
}

/**
 * Returns the task and its ancestors that have no depth yet, the nearest first. If the parents form
 * a circle, it is cut.
 */
function unsettledLine(task: DraftTask, depths: Map<DraftTask, number>, draft: Draft): DraftTask[] {
  const line = new Set<DraftTask>();
  for (let each: DraftTask | undefined = task; each && !depths.has(each); each = each.parent) {
    line.add(each);
    if (!each.parent || !line.has(each.parent)) continue;
    each.parent = undefined;
    draft.warn(
      each.line,
      msg`“${{ title: shorten(each.descr) }}” was among its own subtasks, so it has no parent.`,
    );
  }
  return [...line];
}

function settle(task: DraftTask, depths: Map<DraftTask, number>, draft: Draft): void {
  const depthOf = (each?: DraftTask) => (each ? (depths.get(each) ?? 0) : -1);
  if (depthOf(task.parent) >= LIMITS.subtaskDepth) {
    task.parent = task.parent?.parent;
    draft.warn(
      task.line,
      msg`“${{ title: shorten(task.descr) }}” was nested more than ${{ limit: LIMITS.subtaskDepth }} deep, and is now beside its parent.`,
    );
  }
  const { parent, section } = task;
  depths.set(task, depthOf(parent) + 1);
  if (!parent) return;

  if (section && section.name !== parent.section?.name)
    (task.extras ??= []).push(['Section', section.name]);
  task.section = parent.section;
  if (!parent.completed || task.completed) return;
  Object.assign(task, { completed: true, completedAt: parent.completedAt });
  draft.warn(
    task.line,
    msg`“${{ title: shorten(task.descr) }}” was open under a completed task, and is now completed too.`,
  );
}

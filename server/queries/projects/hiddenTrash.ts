import { hasRole, isEditable } from '../../../client/domain/projects';
import type { Project, Task } from '../../../client/domain/rows';
import type { ProjectUpdate } from '../../../client/domain/sync/pull';
import { BLANK_TASK, copyFields, TEXT_FIELDS } from '../../../client/domain/tasks/fieldLists';

/** Only an owner can restore a project, so to the other members it is gone while it is in the trash. */
export function isInSight(project: Project): boolean {
  return !project.deletedAt || hasRole(project, 'owner');
}

/**
 * A viewer cannot open the trash, so they get its tasks without a word that anyone wrote. The rows
 * themselves must come, since they tell a tab that a task or a blocker was deleted.
 */
export function hideTrashFromViewer(update: ProjectUpdate): ProjectUpdate {
  if (isEditable(update.project)) return update;
  const trashed = new Set(update.tasks.filter(({ deletedAt }) => deletedAt).map(({ tid }) => tid));
  return {
    ...update,
    tasks: update.tasks.map((task) => (task.deletedAt ? withoutWords(task) : task)),
    comments: update.comments?.filter(({ tid, deletedAt }) => deletedAt ?? !trashed.has(tid)),
  };
}

function withoutWords(task: Task): Task {
  return copyFields({ ...task }, BLANK_TASK, [...TEXT_FIELDS, 'labels', 'attachments', 'marks']);
}

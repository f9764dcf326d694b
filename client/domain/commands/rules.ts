import type { Plan } from './plan';
import * as project from './projectRules';
import * as task from './taskRules';
import type { Args, CommandType, Intent } from './vocabulary';

const RULES: { [Type in CommandType]: (args: Args<Type>) => Plan } = {
  'project/create': project.createProject,
  'project/edit': project.editProject,
  'project/delete': project.deleteProject,
  'project/restore': project.restoreProject,
  'project/purge': project.purgeProject,
  'task/create': task.createTask,
  'task/edit': task.editTask,
  'task/complete': task.completeTask,
  'task/reopen': task.reopenTask,
  'task/move': task.moveTask,
  'task/delete': task.deleteTask,
  'task/restore': task.restoreTask,
  'task/purge': task.purgeTask,
};

export function planOf<Type extends CommandType>(intent: Intent<Type>): Plan {
  return RULES[intent.type](intent.args);
}

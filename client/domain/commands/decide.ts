import { joinChanges } from './changes';
import type { Args, CommandType, Intent } from './commandTypes';
import { withSubtaskCounts } from './counts';
import { withDependencyCounts } from './dependencyCounts';
import type { Context, Decision } from './effect';
import { refuseUndoingOthers } from './late/undoGuard';
import { ask } from './questions';
import * as attachment from './rules/attachmentRules';
import * as comment from './rules/commentRules';
import * as completion from './rules/completionRules';
import { duplicateProject, duplicateTask } from './rules/duplicateRules';
import { finishImport } from './rules/importRules';
import * as folder from './rules/folderRules';
import * as label from './rules/labelRules';
import * as member from './rules/memberRules';
import { moveAndEditTask } from './rules/moveAndEdit';
import * as notice from './rules/notificationRules';
import * as profile from './rules/profileRules';
import * as project from './rules/projectRules';
import * as purge from './rules/purgeRules';
import { setReaction } from './rules/reactionRules';
import * as section from './rules/sectionRules';
import * as task from './rules/taskRules';
import * as trash from './rules/trashRules';
import * as view from './rules/viewRules';
import { withFiltersFollowing } from './savedFilters';

const RULES: { [Type in CommandType]: (args: Args<Type>, context: Context) => Decision } = {
  'project/create': project.createProject,
  'project/edit': project.editProject,
  'project/archive': project.archiveProject,
  'project/move': project.moveProject,
  'project/setFolder': folder.setFolder,
  'project/duplicate': duplicateProject,
  'project/delete': project.deleteProject,
  'project/restore': project.restoreProject,
  'project/purge': purge.purgeProject,
  'project/handOver': member.handOverProject,
  'import/finish': finishImport,
  'member/set': member.setMember,
  'member/remove': member.removeMember,
  'section/create': section.createSection,
  'section/rename': section.renameSection,
  'section/move': section.moveSection,
  'section/delete': section.deleteSection,
  'section/restore': section.restoreSection,
  'task/create': task.createTask,
  'task/edit': task.editTask,
  'task/schedule': task.scheduleTask,
  'task/label': task.labelTask,
  'task/block': task.blockTask,
  'task/complete': completion.completeTask,
  'task/reopen': completion.reopenTask,
  'task/rewind': completion.rewindTask,
  'task/move': moveAndEditTask,
  'task/duplicate': duplicateTask,
  'task/delete': trash.deleteTask,
  'task/restore': trash.restoreTask,
  'task/purge': purge.purgeTask,
  'trash/empty': purge.emptyTrash,
  'comment/create': comment.createComment,
  'comment/edit': comment.editComment,
  'comment/delete': comment.deleteComment,
  'comment/restore': comment.restoreComment,
  'reaction/set': setReaction,
  'attachment/add': attachment.addAttachment,
  'attachment/delete': attachment.deleteAttachment,
  'reminder/set': notice.setReminder,
  'notification/read': notice.readNotifications,
  'label/rename': label.renameLabel,
  'label/color': label.colorLabel,
  'label/delete': label.deleteLabel,
  'label/restore': label.restoreLabel,
  'filter/create': profile.saveFilter,
  'filter/edit': profile.editFilter,
  'filter/delete': profile.deleteFilter,
  'folder/create': folder.createFolder,
  'folder/rename': folder.renameFolder,
  'folder/move': folder.moveFolder,
  'folder/delete': folder.deleteFolder,
  'view/foldFolder': view.foldFolder,
  'view/remember': view.rememberView,
  'view/foldSection': view.foldSection,
  'day/order': view.orderDay,
  'settings/edit': profile.editSettings,
  'settings/detectZone': profile.detectZone,
};

const MANY_CHANGES = 1_000;

/** Runs a command's rule and returns its whole effect, with at most one change for each row. */
export function* decide<Type extends CommandType>(
  intent: Intent<Type>,
  context: Context,
): Decision {
  const effect = yield* RULES[intent.type](intent.args, context);
  if (effect.changes.length > MANY_CHANGES) yield* ask('pause', null);
  const joined = joinChanges(effect.changes);
  const changes = effect.rename ? yield* withFiltersFollowing(joined, effect.rename) : joined;
  yield* refuseUndoingOthers(changes, context);
  return { ...effect, changes: yield* withDependencyCounts(yield* withSubtaskCounts(changes)) };
}

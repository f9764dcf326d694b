import * as attachment from './attachmentRules';
import { joinChanges } from './changes';
import * as comment from './commentRules';
import * as completion from './completionRules';
import { withSubtaskCounts } from './counts';
import { duplicateProject } from './duplicateRule';
import type { Context, Decision } from './effect';
import { finishImport } from './importRule';
import * as label from './labelRules';
import * as member from './memberRules';
import { moveTask } from './moveRules';
import * as notice from './noticeRules';
import * as profile from './profileRules';
import * as project from './projectRules';
import * as purge from './purgeRules';
import { setReaction } from './reactionRule';
import * as section from './sectionRules';
import * as task from './taskRules';
import * as trash from './trashRules';
import { refuseUndoingOthers } from './undoGuard';
import type { Args, CommandType, Intent } from './vocabulary';

const RULES: { [Type in CommandType]: (args: Args<Type>, context: Context) => Decision } = {
  'project/create': project.createProject,
  'project/edit': project.editProject,
  'project/archive': project.archiveProject,
  'project/move': project.moveProject,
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
  'task/complete': completion.completeTask,
  'task/reopen': completion.reopenTask,
  'task/rewind': completion.rewindTask,
  'task/move': moveTask,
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
  'filter/delete': profile.deleteFilter,
  'settings/edit': profile.editSettings,
  'settings/detectZone': profile.detectZone,
};

/** All that a command does, with at most one change for each row. */
export function* decide<Type extends CommandType>(
  intent: Intent<Type>,
  context: Context,
): Decision {
  const effect = yield* RULES[intent.type](intent.args, context);
  const changes = joinChanges(effect.changes);
  yield* refuseUndoingOthers(changes, context);
  return { ...effect, changes: yield* withSubtaskCounts(changes) };
}

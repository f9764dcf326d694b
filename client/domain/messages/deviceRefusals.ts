import { msg } from '@lingui/core/macro';
import type { Message, With } from './i18n';

/** Why a tab cannot do something, where the server has not said so. */
export const DEVICE_REFUSALS = {
  'attachment.notAttached': ({ name, cause }: With<'name' | 'cause'>): Message =>
    msg`“${name}” was not attached. ${cause}`,
  'attachment.taskNotSaved': msg`The task has not reached the server yet. Try again once it is saved.`,
  'attachment.tooLarge': ({ size }: With<'size'>): Message => msg`It is over the limit of ${size}.`,
  'device.codeNotLoaded': msg`A part of the app could not be loaded. Try again when you are online.`,
  'move.tasksNotLoaded': msg`Nothing was moved, since not all subtasks and dependencies could be loaded. Try again when you are online.`,
  'pushBack.tasksNotLoaded': msg`Nothing was pushed back, since not all tasks could be loaded. Try again when you are online.`,
  'server.badReply': ({ status }: With<'status'>): Message => msg`The server answered ${status}.`,
  'server.unreachable': msg`The server cannot be reached.`,
  'upload.tooLarge': ({ size }: With<'size'>): Message =>
    msg`The file is over the limit of ${size}.`,
};

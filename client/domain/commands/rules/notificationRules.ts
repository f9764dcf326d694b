import { isUnread } from '../../people/notifications';
import { adjustTask, reviseProfile } from '../changes';
import type { Args } from '../commandTypes';
import type { Context, Decision } from '../effect';
import { refuseClashes } from '../late/clashes';
import { liveTask } from '../lookups';
import { ask } from '../questions';
import { wordReminder } from './editWording';

// Reminders and notifications are each user's own, so a viewer may run these commands too.

const READ_IDS_KEPT = 200;

export function* setReminder(
  { tid, minutes, was }: Args<'reminder/set'>,
  context: Context,
): Decision {
  const task = yield* liveTask(tid, 'viewer');
  refuseClashes({ minutes: task.reminder }, was, { minutes });
  return {
    changes: adjustTask(task, { reminder: minutes }),
    label: yield* wordReminder(task, minutes, context),
    undo: [{ type: 'reminder/set', args: { tid, minutes: task.reminder, was: { minutes } } }],
  };
}

/** `upTo` is the latest notification that the user saw, so a later one stays unread. */
export function* readNotifications({ id, upTo = 0 }: Args<'notification/read'>): Decision {
  const profile = yield* ask('profile', true);
  const singles = id && isUnread(profile, id) ? [...profile.readAlso, id] : profile.readAlso;
  const sorted = singles.toSorted((a, b) => b - a);
  const readUpTo = Math.max(
    profile.readUpTo,
    Math.min(upTo, profile.seq),
    sorted[READ_IDS_KEPT] ?? 0,
  );
  return {
    changes: reviseProfile(profile, {
      readUpTo,
      readAlso: sorted.filter((each) => each > readUpTo && each <= profile.seq),
    }),
    undo: [],
  };
}

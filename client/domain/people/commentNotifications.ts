import { mentionedIn } from '../comments/markdown';
import type { Comment, Member } from '../rows';
import type { NewNotification } from './notifications';

/**
 * A new comment notifies the task's followers. A new or edited one notifies the members whom it
 * newly mentions.
 */
export function notificationsForComment(
  { pid, before, after }: { pid: string; before: Comment | null; after: Comment },
  members: Member[],
  followers: string[],
): NewNotification[] {
  const mentioned = (comment: Comment | null) => mentionedIn(comment?.body ?? '', members);
  const [earlier, now] = [mentioned(before), before?.deletedAt ? [] : mentioned(after)];
  const about = { pid, tid: after.tid, cid: after.cid };
  return members.flatMap(({ uid }): NewNotification[] => {
    if (now.includes(uid) && !earlier.includes(uid)) return [{ uid, kind: 'mentioned', ...about }];
    return !before && followers.includes(uid) ? [{ uid, kind: 'commented', ...about }] : [];
  });
}

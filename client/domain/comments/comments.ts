import { compareText } from '../lists/order';
import type { Comment } from '../rows';

/** How many of a task's comments come with it, the latest ones. */
export const RECENT_COMMENTS = 50;

export function byCommentOrder(a: Comment, b: Comment): number {
  return compareText(a.createdAt, b.createdAt) || compareText(a.cid, b.cid);
}

import { byCommentOrder } from '../../domain/comments/comments';
import type { CommentMap } from '../../domain/lists/taskQuery';
import type { Comment } from '../../domain/rows';

/** Drops the comments of the `removed` tasks, then adds the given ones over any older versions. */
export function withComments(
  held: CommentMap,
  incoming: Comment[],
  removed: string[] = [],
): CommentMap {
  if (incoming.length === 0 && !removed.some((tid) => tid in held)) return held;
  const map = { ...held };
  for (const tid of removed) Reflect.deleteProperty(map, tid);

  const changed = new Map<string, Map<string, Comment>>();
  for (const comment of incoming) {
    const { tid, cid } = comment;
    const own = changed.get(tid) ?? new Map(map[tid]?.map((each) => [each.cid, each]));
    changed.set(tid, own.set(cid, comment));
  }
  for (const [tid, own] of changed) map[tid] = [...own.values()].sort(byCommentOrder);
  return map;
}

export function liveCommentsIn(map: CommentMap | undefined, tid: string): Comment[] {
  return map?.[tid]?.filter(({ deletedAt }) => !deletedAt) ?? [];
}

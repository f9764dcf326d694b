/**
 * Names the tasks that came with a list but without all their comments. Each has the place before
 * which comments may be missing, which is empty for the very end.
 */
export type CommentGaps = Record<string, string>;

/** A place of null closes a task's gap. There are no gaps if the result is undefined. */
export function withGaps(
  held: CommentGaps | undefined,
  news: Record<string, string | null> | undefined,
): CommentGaps | undefined {
  if (!news) return held;
  const open = Object.entries({ ...held, ...news }).filter(([, place]) => place !== null);
  return open.length > 0 ? (Object.fromEntries(open) as CommentGaps) : undefined;
}

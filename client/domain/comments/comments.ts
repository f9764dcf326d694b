import { compareText } from '../lists/order';
import type { Comment } from '../rows';

/** How many of a task's comments come with it, the latest ones, and how many a further page has. */
export const RECENT_COMMENTS = 50;
const PAGE_COMMENTS = 100;
/** A page ends early with the comment that brings its text to this length. */
const PAGE_CHARACTERS = 50_000;

/** A place among a task's comments is a time, then an id as the tie-break. The end is empty. */
export const COMMENT_PLACE_PATTERN = /^([\dT:.-]{23}Z_[0-9a-z]{1,32})?$/;

export function commentPlaceOf({ createdAt, cid }: Comment): string {
  return `${createdAt}_${cid}`;
}

export function byCommentOrder(a: Comment, b: Comment): number {
  return compareText(a.createdAt, b.createdAt) || compareText(a.cid, b.cid);
}

export function commentsPerPage(before: string | undefined): number {
  return before === undefined ? RECENT_COMMENTS : PAGE_COMMENTS;
}

/**
 * Picks from a task's comments, in order, the page that ends at a place. Without a place, those are
 * the few that the task opens with.
 */
export function commentPage(
  comments: Comment[],
  before?: string,
): { page: Comment[]; earlier: Comment[] } {
  const end = before
    ? comments.findLastIndex((each) => commentPlaceOf(each) < before) + 1
    : comments.length;
  let [start, characters] = [end, 0];
  const isFull = () => end - start === commentsPerPage(before) || characters >= PAGE_CHARACTERS;
  while (start > 0 && !isFull()) characters += comments[--start]?.body.length ?? 0;
  return { page: comments.slice(start, end), earlier: comments.slice(0, start) };
}

import { MAX_REQUESTED_ROWS } from '../../domain/lists/lists';
import { LIST_END, type Position } from '../../domain/lists/order';
import { covers, positionIn, type Match, type TaskQuery } from '../../domain/lists/taskQuery';
import type { RowRequest } from '../../domain/sync/pull';
import { holdsAllFor, queryKey, type ProjectCopy } from '../replica/projectCopy';
import { reach } from '../replica/ranges';
import { matchCacheFor, type MatchCache } from './matchCache';

/** The part of a query's result that a page shows: `size` rows, from just after `after`. */
export interface TaskWindow {
  query: TaskQuery;
  after: Position;
  size: number;
  /** The query finds top-level tasks, and their subtasks unfold under them. */
  isOutline?: boolean;
}

export interface WindowContents {
  rows: Match[];
  /** The matches that are held beyond the window. */
  beyond: Match[];
  /** Where the next window starts, or null if this one reaches the end. */
  next: Position | null;
  /** What to fetch in order to fill the window, or null if it is full. */
  missing: RowRequest | null;
}

/** With `isOpenEnded`, the window takes in all further rows before the first gap. */
export function windowContents(
  copies: ProjectCopy[],
  { query, after, size }: TaskWindow,
  isOpenEnded = false,
  match: MatchCache = matchCacheFor(query, after),
): WindowContents {
  const held = match(copies);
  const until = wholeUntil(copies, query, after);
  const certain = held.findLastIndex((each) => positionIn(each) <= until) + 1;
  const shown = isOpenEnded ? Math.max(size, certain) : size;
  const end = until === LIST_END ? null : until;
  const limit = Math.min(size - certain, MAX_REQUESTED_ROWS);
  const last = certain > shown ? held[shown - 1] : undefined;
  return {
    rows: held.slice(0, shown),
    beyond: held.slice(shown),
    next: last ? positionIn(last) : end,
    missing: end !== null && limit > 0 ? { kind: 'query', query, after: end, limit } : null,
  };
}

/** Returns what to fetch to fill the window. If the copies lack nothing, no rows are read. */
export function missingFrom(copies: ProjectCopy[], window: TaskWindow): RowRequest | null {
  const isWholeAnyway = wholeUntil(copies, window.query, window.after) === LIST_END;
  return isWholeAnyway ? null : windowContents(copies, window).missing;
}

/** Returns how far from `after` the copies are known to lack no match. */
function wholeUntil(copies: ProjectCopy[], query: TaskQuery, after: Position): Position {
  const key = queryKey(query);
  return copies
    .filter(({ project }) => covers(query, project))
    .filter((copy) => !holdsAllFor(copy, query))
    .map(({ excerpts }) => reach(excerpts[key] ?? [], after))
    .reduce((a, b) => (a < b ? a : b), LIST_END);
}

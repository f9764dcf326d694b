import * as v from 'valibot';
import { COMMENT_PLACE_PATTERN } from '../comments/comments';
import { HISTORY_PLACE_PATTERN, type HistoryEntry } from '../history/entries';
import {
  MAX_REQUESTED_LISTS,
  MAX_REQUESTED_ROWS,
  MAX_ROW_REQUESTS,
  SHOW_CHOICES,
  type ListName,
} from '../lists/lists';
import type { OccurrencePage } from '../lists/logbook';
import { POSITION_PATTERN, type Position } from '../lists/order';
import type { TaskQuery } from '../lists/taskQuery';
import { QueryParameters } from '../lists/taskQuerySchema';
import type { Notification } from '../people/notifications';
import type { Profile } from '../people/profile';
import type { Comment, Project, Task } from '../rows';
import { TRASH_PLACE_PATTERN } from '../tasks/trash';
import type { TrendPoint } from '../tasks/trend';
import { Day, Id, Zone } from '../values/schemas';

const Count = v.pipe(v.number(), v.integer(), v.minValue(0));
const Limit = v.pipe(Count, v.minValue(1), v.maxValue(MAX_REQUESTED_ROWS));

const CommentPlace = v.pipe(v.string(), v.regex(COMMENT_PLACE_PATTERN));
const ListPosition = v.pipe(v.string(), v.regex(POSITION_PATTERN));
const HistoryPlace = v.pipe(v.string(), v.regex(HISTORY_PLACE_PATTERN));

const OpenList = v.object({ pid: Id, after: ListPosition, limit: Limit });
export type OpenList = v.InferOutput<typeof OpenList>;

/** Asks for rows beyond those that have changed, such as the next page of a list. */
const RowRequest = v.variant('kind', [
  v.object({
    kind: v.literal('list'),
    pid: Id,
    show: v.picklist(SHOW_CHOICES),
    after: ListPosition,
    limit: Limit,
  }),
  // These are answered in turn while the reply has room, so that many small projects need few pulls.
  v.object({
    kind: v.literal('openLists'),
    lists: v.pipe(
      v.array(OpenList),
      v.maxLength(MAX_REQUESTED_LISTS),
      v.check(
        (lists) => lists.reduce((sum, { limit }) => sum + limit, 0) <= MAX_REQUESTED_ROWS,
        `may ask for at most ${MAX_REQUESTED_ROWS} rows in all`,
      ),
    ),
  }),
  v.object({ kind: v.literal('query'), query: QueryParameters, after: v.string(), limit: Limit }),
  // A task comes with the tasks above and below it, those linked to it, and its latest comments.
  // `commentsBefore` counts only in a paged pull, and `allComments` only in one that is not paged.
  v.object({
    kind: v.literal('task'),
    tid: Id,
    allComments: v.optional(v.boolean()),
    commentsBefore: v.optional(CommentPlace),
  }),
  v.object({ kind: v.literal('comments'), pid: Id, tid: Id, before: CommentPlace }),
  v.object({ kind: v.literal('project'), pid: Id }),
  v.object({ kind: v.literal('labelScope'), name: v.string() }),
  v.object({ kind: v.literal('projects'), after: ListPosition, q: v.optional(v.string()) }),
  v.object({
    kind: v.literal('history'),
    pid: Id,
    tid: v.optional(Id),
    before: HistoryPlace,
    only: v.optional(HistoryPlace),
    isBrief: v.boolean(),
  }),
  // A `before` of 0 asks for the latest notifications.
  v.object({ kind: v.literal('notifications'), before: v.pipe(Count, v.maxValue(2 ** 31 - 1)) }),
  v.object({ kind: v.literal('occurrences'), after: v.string() }),
  v.object({ kind: v.literal('trend'), pid: Id, today: Day, zone: Zone }),
  v.object({
    kind: v.literal('trash'),
    after: v.pipe(v.string(), v.regex(TRASH_PLACE_PATTERN)),
    limit: Limit,
  }),
]);
export type RowRequest = v.InferOutput<typeof RowRequest>;

export const PullRequest = v.object({
  epoch: v.nullable(v.string()),
  /** For each project that the client holds, the `seq` up to which it has every change. */
  cursors: v.record(Id, Count),
  wants: v.pipe(v.array(RowRequest), v.maxLength(MAX_ROW_REQUESTS)),
  only: v.optional(
    v.pipe(
      v.array(Id),
      v.minLength(1),
      v.maxLength(MAX_REQUESTED_LISTS),
      v.description('`pids`, `updates` and `dueCount` cover only these projects'),
    ),
  ),
  isPaged: v.optional(
    v.pipe(
      v.boolean(),
      v.description(
        'Tasks are packed, and long lists end early, so that the rest needs another pull',
      ),
    ),
  ),
});
export type PullRequest = v.InferOutput<typeof PullRequest>;

/** A range covers the positions after `after`, up to and including `until`. */
export interface Range {
  after: Position;
  until: Position;
}

/**
 * An excerpt is the stretch of a requested query that a reply holds whole, in that query's order.
 * Clients find it by its query, so that is sent back as it came.
 */
export type Excerpt = Range & { query: TaskQuery };

export interface ProjectUpdate {
  project: Project;
  /** The cursor that this continues from, or null when the client must start the project afresh. */
  since: number | null;
  /** Tasks that moved away or were deleted for good. One that came back is in `tasks` too. */
  removed: string[];
  tasks: Task[];
  comments?: Comment[];
  /** The stretches of each list that `tasks` holds whole. */
  ranges: (Range & { list: ListName })[];
  /** A paged reply names its excerpts once, and not here for each project. */
  excerpts?: Excerpt[];
  /** For each task that came without all its comments, the place before which they are missing, or null once none is. */
  commentGaps?: Record<string, string | null>;
  trend?: TrendPoint[];
}

/** All of a reply is read from one snapshot of the database. */
export interface PullReply {
  /** The epoch changes when a backup is restored, which makes all earlier cursors meaningless. */
  epoch: string;
  /** The server's time, by which a device learns how wrong its own clock is. */
  now: string;
  /** Every project that the user may see, in the trash or not. */
  pids: string[];
  updates: ProjectUpdate[];
  /** The updates of some projects did not fit, and need another pull. */
  isPartial?: true;
  excerpts?: Excerpt[];
  profile: Profile;
  /** How many open tasks are due on the user's current day, or before it. */
  dueCount: { day: string; count: number };
  /** The ids of the latest notifications after the profile's `readUpTo`. */
  unread: number[];
  /** The pages that were asked for, the latest first. Each has one extra item if there are more. */
  histories?: Record<string, HistoryEntry[]>;
  notifications?: { before: number; items: Notification[] };
  occurrences?: OccurrencePage;
  /** The projects in which a change to a label would act, for a client that does not hold them all. */
  labelScope?: { name: string; pids: string[] };
}

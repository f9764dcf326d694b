import * as v from 'valibot';
import { PUBLIC_FIELDS, schemasOf } from '../../client/domain/tasks/fieldLists';
import { Count, Day, Id } from '../../client/domain/values/schemas';
import { CommentRecord, MemberRecord, ProjectRecord, Time } from '../queries/records';

// A pull sends rows as a browser holds them, with more fields than the REST records have.

const Any = v.looseObject({});
const described = <Schema extends v.GenericSchema>(schema: Schema, text: string) =>
  v.pipe(schema, v.description(text));

const ProjectRow = v.object({
  ...v.omit(ProjectRecord, ['archived']).entries,
  archivedAt: v.nullable(Time),
  deletedAt: v.nullable(Time),
  sections: v.array(
    v.object({
      sid: Id,
      name: v.string(),
      isDeleted: v.optional(v.boolean()),
      deletion: v.optional(Count),
    }),
  ),
  members: v.array(MemberRecord),
  labelCounts: v.optional(
    described(
      v.array(v.tuple([v.string(), Count])),
      'Only a paged reply leaves them out, for a project that has not changed',
    ),
  ),
  seq: described(Count, 'The cursor for the next pull'),
  rank: v.string(),
});

const TaskRow = v.looseObject({
  ...schemasOf(PUBLIC_FIELDS),
  deletedAt: v.nullable(Time),
  rank: described(v.string(), 'Tasks stand in the order of their ranks, compared as text'),
  reminder: v.nullable(Count),
});

const CommentRow = v.object({
  ...CommentRecord.entries,
  tid: Id,
  reactions: v.array(v.tuple([v.string(), Id])),
  deletedAt: v.nullable(Time),
});

const Range = { after: v.string(), until: v.string() };
const Excerpts = v.optional(v.array(v.object({ query: Any, ...Range })));

export const PullReplyRecord: v.GenericSchema = v.object({
  epoch: described(v.string(), 'Changes when a backup is restored, which ends all cursors'),
  now: Time,
  pids: described(v.array(Id), 'Every project that the user may see, in the trash or not'),
  updates: v.array(
    v.object({
      project: ProjectRow,
      since: described(
        v.nullable(Count),
        'The cursor that this continues from, or null to start afresh',
      ),
      removed: v.array(Id),
      tasks: v.array(TaskRow),
      packedTasks: v.optional(
        described(
          v.array(Any),
          'A paged reply has its tasks here, without `pid` and the fields that are as in `blankTask`',
        ),
      ),
      comments: v.optional(v.array(CommentRow)),
      ranges: described(
        v.array(v.object({ list: v.string(), ...Range })),
        'The stretches that `tasks` holds whole',
      ),
      excerpts: Excerpts,
      commentGaps: v.optional(
        described(
          v.record(Id, v.nullable(v.string())),
          'By task, the `before` with which to ask for its missing comments',
        ),
      ),
      trend: v.optional(v.array(v.unknown())),
    }),
  ),
  isPartial: v.optional(
    described(v.boolean(), 'Some updates of a paged reply did not fit, so pull again'),
  ),
  blankTask: v.optional(Any),
  excerpts: Excerpts,
  profile: v.looseObject({
    uid: Id,
    name: v.string(),
    email: v.nullable(v.string()),
    zone: v.string(),
    seq: Count,
  }),
  dueCount: v.object({ day: Day, count: Count }),
  unread: described(v.array(Count), 'The ids of the latest notifications'),
  histories: v.optional(v.record(v.string(), v.array(Any))),
  labelScope: v.optional(v.object({ name: v.string(), pids: v.array(Id) })),
  notifications: v.optional(v.object({ before: Count, items: v.array(Any) })),
  occurrences: v.optional(v.object({ after: v.string(), items: v.array(Any) })),
});

import * as v from 'valibot';
import {
  COLORS,
  ROLES,
  type Comment,
  type Project,
  type Reaction,
  type Task,
} from '../../client/domain/rows';
import {
  copyFields,
  initialValuesOf,
  PUBLIC_FIELDS,
  schemasOf,
} from '../../client/domain/tasks/fieldLists';
import { Count, Id } from '../../client/domain/values/schemas';

export const Time = v.pipe(v.string(), v.isoTimestamp());
const HISTORY = { createdAt: Time, updatedAt: Time, version: Count };

export const ProjectRecord = v.object({
  pid: Id,
  name: v.string(),
  descr: v.string(),
  color: v.picklist(COLORS),
  archived: v.boolean(),
  role: v.pipe(v.picklist(ROLES), v.description('That of the caller')),
  pending: v.pipe(Count, v.description('How many tasks are open')),
  done: v.pipe(Count, v.description('How many tasks are completed')),
  ...HISTORY,
});
export type ProjectRecord = v.InferOutput<typeof ProjectRecord>;

export const MemberRecord = v.object({
  uid: Id,
  name: v.string(),
  email: v.nullable(v.string()),
  role: v.picklist(ROLES),
  disabled: v.optional(v.pipe(v.boolean(), v.description('There only if the account is disabled'))),
});

export const TaskRecord = v.object({
  ...schemasOf(PUBLIC_FIELDS),
  completed: v.boolean(),
  blocked: v.pipe(
    v.boolean(),
    v.description('Whether a task in `blockedBy` is open and outside the trash'),
  ),
});
export type TaskRecord = v.InferOutput<typeof TaskRecord>;

export const TaskSummary = v.pick(TaskRecord, ['tid', 'descr', 'completed']);
export type TaskSummary = v.InferOutput<typeof TaskSummary>;

export const Reactions = v.array(v.object({ emoji: v.string(), uid: Id }));

export function reactionRecords(reactions: Reaction[]): v.InferOutput<typeof Reactions> {
  return reactions.map(([emoji, uid]) => ({ emoji, uid }));
}

export const CommentRecord = v.object({
  cid: Id,
  body: v.string(),
  author: Id,
  authorName: v.string(),
  reactions: Reactions,
  createdAt: Time,
  editedAt: v.nullable(Time),
});

export function commentRecord({
  tid,
  deletedAt,
  isImported,
  digest,
  reactions,
  ...fields
}: Comment): v.InferOutput<typeof CommentRecord> {
  return { ...fields, reactions: reactionRecords(reactions) };
}

export function projectRecord(project: Project): ProjectRecord {
  const { pid, name, descr, color, role, pending, done, createdAt, updatedAt, version } = project;
  const archived = project.archivedAt !== null;
  return { pid, name, descr, color, archived, role, pending, done, createdAt, updatedAt, version };
}

const BLANK_RECORD: TaskRecord = {
  ...initialValuesOf(PUBLIC_FIELDS),
  completed: false,
  blocked: false,
};

export function taskRecord(task: Task): TaskRecord {
  const record = copyFields({ ...BLANK_RECORD }, task, PUBLIC_FIELDS);
  record.completed = task.completedAt !== null;
  record.blocked = task.openBlockers > 0;
  return record;
}

const knownJson = new WeakMap<Task, string>();

/** Caches the JSON by object, since an unchanged row that is read again is the same object. */
export function taskJson(task: Task): string {
  let json = knownJson.get(task);
  if (!json) knownJson.set(task, (json = JSON.stringify(taskRecord(task))));
  return json;
}

export function taskSummary({ tid, descr, completedAt }: Task): TaskSummary {
  return { tid, descr, completed: completedAt !== null };
}

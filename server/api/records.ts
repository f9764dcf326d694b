import * as v from 'valibot';
import { Id } from '../../client/domain/ids';
import type { Project, Task } from '../../client/domain/rows';
import { tagFor } from './etags';

const Time = v.pipe(v.string(), v.isoTimestamp());
const Count = v.pipe(v.number(), v.integer());
const HISTORY = { createdAt: Time, updatedAt: Time, version: Count };

export const ProjectRecord = v.object({
  pid: Id,
  name: v.string(),
  descr: v.string(),
  pending: v.pipe(Count, v.description('How many tasks are open')),
  done: v.pipe(Count, v.description('How many tasks are completed')),
  ...HISTORY,
});
export type ProjectRecord = v.InferOutput<typeof ProjectRecord>;

export const TaskRecord = v.object({
  tid: Id,
  pid: Id,
  descr: v.string(),
  completed: v.boolean(),
  completedAt: v.nullable(Time),
  ...HISTORY,
});
export type TaskRecord = v.InferOutput<typeof TaskRecord>;

export const TaskSummary = v.pick(TaskRecord, ['tid', 'descr', 'completed']);
export type TaskSummary = v.InferOutput<typeof TaskSummary>;

export function projectRecord(project: Project): ProjectRecord {
  const { pid, name, descr, pending, done, createdAt, updatedAt, version } = project;
  return { pid, name, descr, pending, done, createdAt, updatedAt, version };
}

export function taskRecord(task: Task): TaskRecord {
  const { tid, pid, descr, completedAt, createdAt, updatedAt, version } = task;
  return {
    tid,
    pid,
    descr,
    completed: completedAt !== null,
    completedAt,
    createdAt,
    updatedAt,
    version,
  };
}

export function taskSummary({ tid, descr, completedAt }: Task): TaskSummary {
  return { tid, descr, completed: completedAt !== null };
}

/** The counts follow the tasks, so they are not among the project's own fields. */
export function projectTag(project: Project): string {
  const { pending, done, ...own } = projectRecord(project);
  return tagFor(own);
}

export function taskTag(task: Task): string {
  return tagFor(taskRecord(task));
}

/** Schema entries that accept and ignore each field, so that a record can be sent back as it was read. */
export function ignoring(entries: v.ObjectEntries): object {
  const ignored = v.optional(v.pipe(v.unknown(), v.metadata({ readOnly: true })));
  return Object.fromEntries(Object.keys(entries).map((name) => [name, ignored]));
}

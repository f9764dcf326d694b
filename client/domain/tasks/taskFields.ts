import * as v from 'valibot';
import { PRIORITIES, type Attachment, type Reaction } from '../rows';
import {
  Blockers,
  Count,
  Day,
  Duration,
  Id,
  Labels,
  oneOf,
  RepeatRule,
  TimeOfDay,
  Timestamp,
  Zone,
} from '../values/schemas';
import { LongText, Title } from '../values/textSchemas';

/**
 * How a field is changed. All kinds but the last are in REST and in the export.
 *
 * - `plain`: `task/create` and `task/edit` store it as it is given.
 * - `schedule`: they take it too, and `rescheduled` keeps these fields in line with each other.
 * - `place`: `task/create` and `task/move` set it.
 * - `readOnly` and `internal`: no command takes it as an argument. Rules set it, as completing a
 *   task sets `completedAt`.
 */
export type FieldKind = 'plain' | 'schedule' | 'place' | 'readOnly' | 'internal';

interface Options {
  /** Lists filter or sort by it, so the server keeps it in memory for every task. */
  isIndexed?: true;
  /** Users write words in it, which a late command must neither destroy nor show to new readers. */
  isText?: true;
}

const indexed = { isIndexed: true } as const;
const text = { isText: true } as const;

/**
 * Every field of a task: its kind, the schema of its value, and its value in a new task. Each is a
 * column of the table `tasks`, which holds a list as JSON and a boolean as 0 or 1.
 */
export const TASK_FIELDS = {
  tid: field('readOnly', Id, '', indexed),
  descr: field('plain', Title, '', text),
  notes: field('plain', LongText, '', text),
  priority: field('plain', v.nullable(oneOf(PRIORITIES)), null, indexed),
  labels: field('plain', Labels, [], indexed),
  /** The assignee is always a member of the task's project. */
  assignee: field('plain', v.nullable(Id), null, indexed),

  /** The tasks that this one waits for. They are in its project, and never form a circle. */
  blockedBy: field('plain', Blockers, []),
  /** How many minutes the task takes. */
  duration: field('plain', v.nullable(Duration), null, indexed),

  /** The task is deferred until this day, which is never after `due`. */
  start: field('schedule', v.nullable(Day), null, indexed),
  /** Without a time, the date is the same day in every zone. */
  due: field('schedule', v.nullable(Day), null, indexed),
  dueTime: field('schedule', v.nullable(TimeOfDay), null, indexed),
  dueZone: field('schedule', v.nullable(Zone), null, indexed),
  repeat: field('schedule', v.nullable(RepeatRule), null, indexed),
  repeatStart: field('schedule', v.nullable(Day), null),
  repeatFrom: field('schedule', oneOf(['due', 'completion']), 'due'),

  /** A subtask is always in the project and the section of its parent. */
  pid: field('place', Id, ''),
  section: field('place', v.nullable(Id), null, indexed),
  parent: field('place', v.nullable(Id), null, indexed),

  /** No open task is ever under a completed one. */
  completedAt: field('readOnly', v.nullable(Timestamp), null, indexed),
  createdAt: field('readOnly', Timestamp, '', indexed),
  updatedAt: field('readOnly', Timestamp, '', indexed),
  version: field('readOnly', Count, 1),

  deletedAt: field('internal', v.nullable(Timestamp), null, indexed),
  /** The `completedAt` that a copy took from its original. While the two are equal, nobody has done it. */
  copiedCompletion: field('internal', v.nullable(Timestamp), null, indexed),
  /** Tasks stand in the order of their ranks, which compare as text. */
  rank: field('internal', v.string(), '', indexed),
  /** These count the direct subtasks outside the trash, and the comments. */
  subtasks: field('internal', Count, 0),
  subtasksDone: field('internal', Count, 0),
  comments: field('internal', Count, 0),
  /** These count the open tasks that it waits for, and all that wait for it, even in the trash. */
  openBlockers: field('internal', Count, 0, indexed),
  waiters: field('internal', Count, 0),
  attachments: field('internal', v.custom<Attachment[]>(Array.isArray), []),
  reactions: field('internal', v.custom<Reaction[]>(Array.isArray), []),
  /** A command on many tasks notes here what it took from each, so that its undo can find them. */
  marks: field('internal', v.array(v.string()), []),
};

function field<Kind extends FieldKind, Schema extends v.GenericSchema, Given extends Options>(
  kind: Kind,
  schema: Schema,
  initial: v.InferOutput<Schema>,
  options?: Given,
) {
  return { kind, schema, initial, ...(options as Options & Given) };
}

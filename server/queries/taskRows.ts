import { sql, type SelectQueryBuilder } from 'kysely';
import { INDEXED_FIELDS } from '../../client/domain/lists/taskQuery';
import type { Attachment, Reaction, Task } from '../../client/domain/rows';
import { listFrom, type Schema, type Stored } from '../db/schema';
import type { Viewer } from './viewer';

export type Selection<Row = object> = SelectQueryBuilder<Schema, 'tasks', Row>;

const TASK_COLUMNS = [
  ...INDEXED_FIELDS,
  'pid',
  'descr',
  'notes',
  'repeat',
  'repeatStart',
  'repeatFrom',
  'subtasks',
  'subtasksDone',
  'comments',
  'attachments',
  'reactions',
  'marks',
  'version',
  'updatedAt',
] as const;

export async function fetch({ uid }: Viewer, query: Selection, limit?: number): Promise<Task[]> {
  const rows = await wholeRows(limit === undefined ? query : query.limit(limit), uid).execute();
  return rows.map(taskFrom);
}

export function wholeRows(query: Selection, uid: string): Selection<Stored<Task>> {
  const reminder = sql<
    number | null
  >`(select minutes from reminders where tid = tasks.tid and uid = ${uid})`;
  return query.select([...TASK_COLUMNS, reminder.as('reminder')]);
}

/** In place, because copying each row would take longer than the query. */
export function taskFrom(row: Stored<Task>): Task {
  return Object.assign(row, {
    labels: listFrom<string>(row.labels),
    attachments: listFrom<Attachment>(row.attachments),
    reactions: listFrom<Reaction>(row.reactions),
    marks: listFrom<string>(row.marks),
  });
}

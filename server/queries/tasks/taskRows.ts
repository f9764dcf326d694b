import { sql, type SelectQueryBuilder } from 'kysely';
import type { Task } from '../../../client/domain/rows';
import { BLANK_TASK, FIELD_NAMES } from '../../../client/domain/tasks/fieldLists';
import { listFrom, type Schema, type Stored } from '../../db/schema';
import type { Viewer } from '../viewer';

export type Selection<Row = object> = SelectQueryBuilder<Schema, 'tasks', Row>;

const namesHolding = (test: (initial: unknown) => boolean) =>
  FIELD_NAMES.filter((name) => test(BLANK_TASK[name]));
const LIST_FIELDS = namesHolding(Array.isArray);
const BOOLEAN_FIELDS = namesHolding((initial) => typeof initial === 'boolean');

export async function fetchTasks(
  { uid }: Viewer,
  query: Selection,
  limit?: number,
): Promise<Task[]> {
  const rows = await wholeRows(limit === undefined ? query : query.limit(limit), uid).execute();
  return rows.map(taskFrom<keyof Task>);
}

export function wholeRows(query: Selection, uid: string): Selection<Stored<Task>> {
  const reminder = sql<
    number | null
  >`(select minutes from reminders where tid = tasks.tid and uid = ${uid})`;
  return query.select([...FIELD_NAMES, reminder.as('reminder')]);
}

/** Converts a stored row to a task in place, because copying would take longer than the query. */
export function taskFrom<Name extends keyof Task>(row: Stored<Pick<Task, Name>>): Pick<Task, Name> {
  const values: Record<string, unknown> = row;
  for (const name of LIST_FIELDS)
    if (name in values) values[name] = listFrom(values[name] as string);
  for (const name of BOOLEAN_FIELDS) if (name in values) values[name] = values[name] === 1;
  return values as Pick<Task, Name>;
}

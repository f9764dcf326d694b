import { listOf } from '../lists';
import type { Project, Row, Task } from '../rows';

/** A row's old and new state: no `before` for a new row, no `after` for one deleted for good. */
type Transition<Value> =
  { before: null; after: Value } | { before: Value; after: Value } | { before: Value; after: null };

export type ProjectChange = { kind: 'project' } & Transition<Project>;
export type TaskChange = { kind: 'task' } & Transition<Task>;
export type Change = ProjectChange | TaskChange;

export function newRow(now: string): Row {
  return { version: 1, createdAt: now, updatedAt: now, deletedAt: null };
}

export function reviseProject(before: Project, fields: Partial<Project>, now: string): Change[] {
  const after = revised(before, fields, now);
  return after ? [{ kind: 'project', before, after }] : [];
}

export function reviseTask(before: Task, fields: Partial<Task>, now: string): Change[] {
  const after = revised(before, fields, now);
  return after ? [{ kind: 'task', before, after }] : [];
}

/** The fields that are given, with a value other than the row's. */
export function differences<Value extends object>(
  row: Value,
  fields: Partial<Value>,
): Partial<Value> {
  return Object.fromEntries(
    Object.entries(fields).filter(
      ([name, value]) => value !== undefined && value !== row[name as keyof Value],
    ),
  ) as Partial<Value>;
}

function revised<Value extends Row>(row: Value, fields: Partial<Value>, now: string): Value | null {
  const changed = differences(row, fields);
  if (Object.keys(changed).length === 0) return null;
  return { ...row, ...changed, version: row.version + 1, updatedAt: now };
}

export type Counts = Pick<Project, 'pending' | 'done'>;

/** Every project that the changes touch, with how far each of its counts moves. */
export function countShifts(changes: Change[]): Map<string, Counts> {
  const shifts = new Map<string, Counts>();
  const count = (row: Project | Task | null, step: number) => {
    if (!row) return;
    const shift = shifts.get(row.pid) ?? { pending: 0, done: 0 };
    const list = 'tid' in row && listOf(row);
    if (list) shift[list === 'open' ? 'pending' : 'done'] += step;
    shifts.set(row.pid, shift);
  };
  for (const { before, after } of changes) {
    count(before, -1);
    count(after, 1);
  }
  return shifts;
}

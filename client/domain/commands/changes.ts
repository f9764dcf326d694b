import { LIMITS } from '../limits';
import type { Profile } from '../people/profile';
import type { Comment, Project, Row, Task } from '../rows';

/** A new row has no `before`, and a row that is deleted for good has no `after`. */
type Transition<Value> =
  { before: null; after: Value } | { before: Value; after: Value } | { before: Value; after: null };

export type ProjectChange = { kind: 'project' } & Transition<Project>;
export type TaskChange = { kind: 'task' } & Transition<Task>;
/** A comment's change always comes with one to its task, by which queries and pulls notice it. */
export type CommentChange = {
  kind: 'comment';
  pid: string;
  before: Comment | null;
  after: Comment;
};
export type Change =
  ProjectChange | TaskChange | CommentChange | { kind: 'profile'; before: Profile; after: Profile };

export function reviseProject(before: Project, fields: Partial<Project>, now: string): Change[] {
  const after = revised(before, fields, now);
  return after ? [{ kind: 'project', before, after }] : [];
}

export function reviseTask(before: Task, fields: Partial<Task>, now: string): Change[] {
  const after = revised(before, fields, now);
  return after ? [{ kind: 'task', before, after }] : [];
}

/** Changes a task for bookkeeping only, so its version stays and no history is recorded. */
export function adjustTask(before: Task, fields: Partial<Task>): Change[] {
  return hasDifferences(before, fields)
    ? [{ kind: 'task', before, after: { ...before, ...fields } }]
    : [];
}

export function reviseProfile(before: Profile, fields: Partial<Profile>): Change[] {
  const after = { ...before, ...differences(before, fields), seq: before.seq + 1 };
  return hasDifferences(before, fields) ? [{ kind: 'profile', before, after }] : [];
}

/** Joins the changes that one command makes to the same task, all from the same `before`. */
export function joinChanges(changes: Change[]): Change[] {
  const joined = new Map<unknown, Change>();
  for (const change of changes) {
    const key = change.kind === 'task' ? (change.before ?? change.after).tid : change;
    const earlier = joined.get(key);
    if (earlier?.kind === 'task' && earlier.after && change.kind === 'task' && change.before) {
      const after = { ...earlier.after, ...differences(change.before, change.after ?? {}) };
      joined.set(key, change.after ? { ...earlier, after } : change);
    } else if (!earlier) {
      joined.set(key, change);
    }
  }
  return [...joined.values()];
}

/** A mark may end in the place that an item had in its list. No name ends in a space, as this does. */
const PLACE_IN_MARK = / (\d+) $/;

export function withMark(task: Task, mark: string, place?: number): string[] {
  const whole = place === undefined ? mark : `${mark} ${place} `;
  return [...withoutMark(task, mark), whole].slice(-LIMITS.taskMarks);
}

export function withoutMark({ marks }: Task, mark: string): string[] {
  return marks.filter((each) => !isMark(each, mark));
}

export function isMark(stored: string, mark: string): boolean {
  return stored.replace(PLACE_IN_MARK, '') === mark;
}

export function placeInMark({ marks }: Task, mark: string): number | undefined {
  const place = marks.find((each) => isMark(each, mark))?.match(PLACE_IN_MARK)?.[1];
  return place === undefined ? undefined : Number(place);
}

/** Returns the given fields whose values differ from the row's. */
export function differences<Value extends object>(
  row: Value,
  fields: Partial<Value>,
): Partial<Value> {
  // A plain loop is several times as fast here, and a command may call this for thousands of rows.
  const found: Partial<Value> = {};
  for (const name in fields)
    if (fields[name] !== undefined && !isEqual(fields[name], row[name])) found[name] = fields[name];
  return found;
}

export function hasDifferences<Value extends object>(row: Value, fields: Partial<Value>): boolean {
  return Object.keys(differences(row, fields)).length > 0;
}

export function isEqual(a: unknown, b: unknown): boolean {
  return a === b || (Array.isArray(a) && JSON.stringify(a) === JSON.stringify(b));
}

function revised<Value extends Row>(row: Value, fields: Partial<Value>, now: string): Value | null {
  const changed = differences(row, fields);
  if (Object.keys(changed).length === 0) return null;
  return Object.assign({ ...row }, changed, { version: row.version + 1, updatedAt: now });
}

import type { HistoryEntry } from '../history/entries';
import type { Position } from '../lists/order';
import type { Profile } from '../people/profile';
import type { Attachment, Comment, Person, Project, Task } from '../rows';
import type { Seen } from './origin';

export type IdKind = 'project' | 'task' | 'section' | 'comment';

/** Exactly one of the optional fields is given. */
export interface TaskFilter {
  pid: string;
  all?: true;
  parents?: string[];
  section?: string;
  label?: string;
  assignee?: string;
  mark?: string;
  inTrash?: true;
}

export interface Stretch {
  pid: string;
  from: Position;
  direction: 'after' | 'before';
  limit: number;
}

/** What one command did to one row. The `tid` is empty for a project itself. */
export type Activity = Pick<HistoryEntry, 'pid' | 'actor' | 'type' | 'previous' | 'current'> & {
  tid: string;
};

export interface UnseenScope {
  seen: Seen;
  /** Where the rows are now. */
  pids: string[];
  /** Without them, the answer is any one thing that happened in those projects. */
  tids?: string[];
}

/**
 * What a rule may ask. The server answers from the database, and the browser from its store. Only
 * the user's own projects are found, and rows in the trash are found like any other.
 */
export interface Reader {
  /** With `toChange`, no other writer can change the answer until this one is done. */
  profile(toChange: boolean): Profile;
  projects(toChange: boolean): Project[];
  project(pid: string): Project | undefined;
  task(tid: string): { task: Task; project: Project } | undefined;
  /** Of a project that has been read before. */
  tasks(filter: TaskFilter): Task[];
  /** The nearest first. */
  neighbours(stretch: Stretch): Pick<Task, 'tid' | 'rank'>[];
  /** Of a task that has been read before. */
  comment(which: { tid: string; cid: string }): Comment | undefined;
  /** What happened after the user looked. A store has shown all that it knows, so it finds none. */
  unseen(scope: UnseenScope): Activity[];
  /** The latest changes to the date of a task that has been read before, the newest first. */
  dateChanges(tid: string): Activity[];
  /** Bytes that the user has just sent, and that belong to no task yet. */
  upload(aid: string): Pick<Attachment, 'size' | 'type'> | undefined;
  /** The projects of an import of the user's that is stored whole, and not yet finished. */
  staged(iid: string): Project[];
  /** For an administrator alone: a project whose owners are all disabled, as one of them sees it. */
  ownerless(pid: string): Project | undefined;
  person(email: string): Person | undefined;
  lastProjectRank(none: null): string | null;
  anyIdTaken(wanted: { kind: IdKind; ids: string[] }): boolean;
}

type Topic = keyof Reader;
type Subject<Name extends Topic> = Parameters<Reader[Name]>[0];
type Answer<Name extends Topic> = ReturnType<Reader[Name]>;

export type AsyncReader = { [Name in Topic]: (subject: Subject<Name>) => Promise<Answer<Name>> };

/**
 * Pure code that stops to ask for each row that it needs. So one rule serves both a store, which
 * answers at once, and a database, which must be awaited.
 */
export type Reading<Value> = Generator<{ topic: Topic; subject: never }, Value, unknown>;

export function* ask<Name extends Topic>(
  topic: Name,
  subject: Subject<Name>,
): Reading<Answer<Name>> {
  return (yield { topic, subject: subject as never }) as Answer<Name>;
}

export function answerNow<Value>(reader: Reader, reading: Reading<Value>): Value {
  let step = reading.next();
  while (!step.done) step = reading.next(reader[step.value.topic](step.value.subject));
  return step.value;
}

export async function answer<Value>(reader: AsyncReader, reading: Reading<Value>): Promise<Value> {
  let step = reading.next();
  while (!step.done) step = reading.next(await reader[step.value.topic](step.value.subject));
  return step.value;
}

export function fitsFilter(
  task: Task,
  { parents, section, label, assignee, mark, inTrash }: TaskFilter,
): boolean {
  if (inTrash) return task.deletedAt !== null;
  if (parents) return task.parent !== null && parents.includes(task.parent);
  if (section !== undefined) return task.section === section;
  if (assignee !== undefined) return task.assignee === assignee;
  if (label !== undefined) return task.labels.includes(label);
  return mark === undefined || task.marks.includes(mark);
}

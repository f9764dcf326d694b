import type { HistoryEntry } from '../history/entries';
import type { Position } from '../lists/order';
import type { Profile } from '../people/profile';
import type { Attachment, Comment, Person, Project, Task } from '../rows';
import type { Seen } from './origin';

export type IdKind = 'project' | 'task' | 'section' | 'comment';

/** A rule finds tasks by one of their own fields, so it needs no zone and SQL can do the finding. */
export type FieldCondition =
  | ['tid' | 'parent', ...string[]]
  | ['sid' | 'assignee' | 'exactLabel' | 'mark', string]
  | ['is', 'trashed'];

/** Holds each task of a project that waits for others, by its id. */
export type Links = ReadonlyMap<string, Pick<Task, 'blockedBy' | 'deletedAt'>>;

export interface NeighbourQuery {
  pid: string;
  from: Position;
  direction: 'after' | 'before';
  limit: number;
}

/** An email can change hands, so the id decides if anyone has it. */
export interface PersonQuery {
  uid?: string | undefined;
  email: string;
}

/** Records what one command did to one row. `tid` is empty when the row is the project. */
export type Activity = Pick<HistoryEntry, 'pid' | 'actor' | 'type' | 'previous' | 'current'> & {
  tid: string;
  seq: number;
};

export interface UnseenScope {
  seen: Seen;
  /** The projects that the rows are in now. */
  pids: string[];
  /** Without `tids`, the answer is any one thing that happened in those projects. */
  tids?: string[];
  /** Only what other users did counts, and only while it stands. Leaving a project is no work. */
  isOthersWork?: true;
  /** Only changes of members matter. Those of reverts count too, since they let people back in. */
  isOfMembers?: true;
  /** The answer may leave out what neither added a task nor changed one of these fields. */
  fields?: string[];
  /** The answer may stop once it has so many entries. */
  limit?: number | undefined;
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
  /** The rule must have read the project first, which checks access. */
  tasks(scope: { pid: string; where?: FieldCondition }): Task[];
  /** The rule must have read the project first. A batch of commands reads these only once. */
  links(pid: string): Links;
  /** Returns the nearest task first. */
  neighbours(stretch: NeighbourQuery): Pick<Task, 'tid' | 'rank'>[];
  /** The rule must have read the task first, which checks access. */
  comment(which: { tid: string; cid: string }): Comment | undefined;
  /** Returns what happened after the user looked. A store has shown all it knows, so finds none. */
  unseen(scope: UnseenScope): Activity[];
  /** Returns the latest changes to a task's date, newest first. The task must have been read. */
  dateChanges(tid: string): Activity[];
  /** Finds a file that the user has just sent, and that belongs to no task yet. */
  upload(aid: string): Pick<Attachment, 'size' | 'type'> | undefined;
  /** Returns the projects of the user's import, if it is stored whole and not yet finished. */
  staged(iid: string): Project[];
  /**
   * Finds a project whose owners are all disabled, as one of them sees it. Only an administrator
   * gets an answer.
   */
  ownerless(pid: string): Project | undefined;
  person(who: PersonQuery): Person | undefined;
  /** Returns the zone of someone who has acted on a task that the rule has read. Only the server knows it. */
  zoneOf(actor: string): string | undefined;
  lastProjectRank(none: null): string | null;
  /** Lets a server answer other requests in the middle of a long rule. */
  pause(none: null): void;
  anyIdTaken(candidates: { kind: IdKind; ids: string[] }): boolean;
}

type Topic = keyof Reader;
type Subject<Name extends Topic> = Parameters<Reader[Name]>[0];
type Answer<Name extends Topic> = ReturnType<Reader[Name]>;

export type AsyncReader = { [Name in Topic]: (subject: Subject<Name>) => Promise<Answer<Name>> };

/**
 * A reading is pure code that stops to ask for each row that it needs. So one rule serves both a
 * store, which answers at once, and a database, which must be awaited.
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

import { endIn } from '../calendars/hours';
import { isMark } from '../commands/changes';
import { dueIn, wallAt, type WallTime } from '../dates/zones';
import type { Person, Project, Task } from '../rows';
import { foldCase } from '../values/text';
import { ownWordsOf, type IndexedTask } from './indexedTask';

/**
 * A test of one task, as plain data that can travel in a query. Every list, count and filter says
 * with these which tasks it means, as in `['and', ['priority', 'high'], ['not', ['is', 'blocked']]]`.
 *
 * - A range runs from its first bound up to its second. A bound is a day, with or without `HH:MM`.
 * - Only a task with a time and a length has an `end`.
 */
export type Condition =
  | ['and' | 'or', ...Condition[]]
  | ['not', Condition]
  | [(typeof RANGE_TESTS)[number], from: string, before: string]
  | ['is', keyof typeof TRAITS]
  | [keyof typeof VALUE_TESTS, ...values: string[]];

type Read<Value> = (task: Task | IndexedTask) => Value;
type Test = Read<boolean>;
type ProjectFacts = Pick<Project, 'pid' | 'name' | 'sections' | 'members'>;

interface TaskFacts extends Record<(typeof RANGE_TESTS)[number], Read<string | null>> {
  words: Read<string>;
  labels: Read<string[]>;
}

/** As a bound, this comes after every day. Added to a day, it is the end of that day. */
export const END = '~';

const NO_PROJECT: ProjectFacts = { pid: '', name: '', sections: [], members: [] };

export const RANGE_TESTS = ['due', 'start', 'end', 'created'] as const;

export const TRAITS = {
  completed: (task) => task.completedAt !== null,
  copiedAsCompleted: (task) => task.completedAt === task.copiedCompletion,
  trashed: (task) => task.deletedAt !== null,
  recurring: (task) => task.repeat !== null,
  subtask: (task) => task.parent !== null,
  blocked: (task) => task.openBlockers > 0,
  timed: (task) => task.dueTime !== null,
  shared: (_, project) => project.members.length > 1,
} satisfies Record<string, (task: Task | IndexedTask, project: ProjectFacts) => boolean>;

export const VALUE_TESTS = {
  // These need any one of their values. An empty value stands for a field that is not set.
  tid: (tids) => hasValue('tid', tids),
  parent: (tids) => hasValue('parent', tids),
  sid: (sids) => hasValue('section', sids),
  priority: (priorities) => hasValue('priority', priorities),
  assignee: (uids) => hasValue('assignee', uids),
  pid: (pids, project) => always(pids.includes(project.pid)),
  exactLabel: (names) => (task) => task.labels.some((label) => names.includes(label)),
  /** The task index holds no marks, so only a rule may ask for them. */
  mark: (marks) => (task) =>
    'marks' in task && task.marks.some((stored) => marks.some((mark) => isMark(stored, mark))),

  // This one needs all of its values.
  words: (terms, _, facts) => (task) => terms.every((term) => facts.words(task).includes(term)),

  // These take one name, as the pieces between its wildcards, in the case that `foldCase` gives.
  project: (pieces, project) => always(fitsName(pieces, project.name)),
  label: (pieces, _, facts) => (task) =>
    facts.labels(task).some((label) => fitsFolded(pieces, label)),
  section(pieces, { sections }) {
    const sids = sections.filter(({ name }) => fitsName(pieces, name)).map(({ sid }) => sid);
    return hasValue('section', sids);
  },
  member(pieces, { members }) {
    const isNamed = (member: Person) => namesOf(member).some((name) => fitsName(pieces, name));
    const uids = members.filter(isNamed).map(({ uid }) => uid);
    return hasValue('assignee', uids);
  },
} satisfies Record<string, (values: string[], project: ProjectFacts, facts: TaskFacts) => Test>;

/**
 * Returns a function that tells whether a task meets the condition, with its times as seen in `zone`.
 * The task's project may be left out if the condition reads only the task.
 */
export function compileCondition(condition: Condition, zone: string, project = NO_PROJECT): Test {
  // A long filter asks the same of a task many times, so these are worked out once for each.
  return compileNode(condition, project, {
    start: (task) => task.start,
    due: memoizeLast((task) => momentOf(dueIn(task, zone))),
    end: (task) =>
      task.dueTime && task.duration ? momentOf(endIn(task, task.duration, zone)) : null,
    created: memoizeLast((task) => momentOf(wallAt(Date.parse(task.createdAt), zone))),
    words: memoizeLast(ownWordsOf),
    labels: memoizeLast((task) => task.labels.map(foldCase)),
  });
}

function compileNode(condition: Condition, project: ProjectFacts, facts: TaskFacts): Test {
  const compile = (each: Condition) => compileNode(each, project, facts);
  switch (condition[0]) {
    case 'and':
    case 'or': {
      const [operator, ...parts] = condition;
      const tests = parts.map(compile);
      return (task) => tests[operator === 'and' ? 'every' : 'some']((test) => test(task));
    }
    case 'not': {
      const test = compile(condition[1]);
      return (task) => !test(task);
    }
    case 'due':
    case 'start':
    case 'end':
    case 'created': {
      const [field, from, before] = condition;
      return (task) => {
        const moment = facts[field](task);
        return moment !== null && moment >= from && moment < before;
      };
    }
    case 'is': {
      const hasTrait = TRAITS[condition[1]];
      return (task) => hasTrait(task, project);
    }
    default: {
      const [kind, ...values] = condition;
      return VALUE_TESTS[kind](values, project, facts);
    }
  }
}

function hasValue(field: keyof Task & keyof IndexedTask, values: string[]): Test {
  const accepted = new Set<unknown>(values);
  return (task) => accepted.has(task[field] ?? '');
}

function always(result: boolean): Test {
  return () => result;
}

export function namesOf({ name, email }: Person): string[] {
  return [name, name.split(' ')[0] ?? name, email ?? name];
}

/** Tells whether a name is made of the pieces, with anything between them. */
export function fitsName(pieces: string[], name: string): boolean {
  return fitsFolded(pieces, foldCase(name));
}

function fitsFolded(pieces: string[], text: string): boolean {
  if (pieces.length < 2) return text === pieces[0];
  const [first = '', ...rest] = pieces;
  const last = rest.pop() ?? '';
  let at = first.length;
  for (const piece of rest) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return text.startsWith(first) && text.endsWith(last) && text.length - last.length >= at;
}

/** A task without a time is due at the end of its day. */
function momentOf(wall: WallTime | null): string | null {
  return wall && wall.day + (wall.time || '24:00');
}

function memoizeLast<Value>(read: Read<Value>): Read<Value> {
  let last: { task: Task | IndexedTask; value: Value } | undefined;
  return (task) => (last?.task === task ? last : (last = { task, value: read(task) })).value;
}

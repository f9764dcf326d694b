import { endIn } from '../calendars/hours';
import { dueIn, wallAt, type WallTime } from '../dates/zones';
import type { Person, Project, Task } from '../rows';
import { foldCase } from '../values/text';
import { ownWordsOf, type IndexedTask } from './indexedTask';

/**
 * A test of one task, as plain data that can travel in a query. The filter language compiles to it.
 *
 * - A range runs from its first bound up to its second. A bound is a day, with or without `HH:MM`.
 * - Only a task with a time and a length has an `end`.
 * - A name is given as the pieces between its wildcards, in the case that `foldCase` gives.
 */
export type Condition =
  | ['and' | 'or', ...Condition[]]
  | ['not', Condition]
  | [(typeof RANGE_TESTS)[number], from: string, before: string]
  | ['is', (typeof TRAITS)[number]]
  | [(typeof VALUE_TESTS)[number], ...values: string[]]
  | [(typeof NAME_TESTS)[number], ...pieces: string[]];

export const RANGE_TESTS = ['due', 'start', 'end', 'created'] as const;
export const TRAITS = ['completed', 'recurring', 'subtask', 'blocked', 'timed', 'shared'] as const;
/** `words` needs all of its values, and each of the others any one. */
export const VALUE_TESTS = ['priority', 'assignee', 'pid', 'words'] as const;
export const NAME_TESTS = ['project', 'section', 'label', 'member'] as const;

/** As a bound, this comes after every day. Added to a day, it is the end of that day. */
export const END = '~';

type Read<Value> = (task: Task | IndexedTask) => Value;
type Test = Read<boolean>;

interface Facts extends Record<(typeof RANGE_TESTS)[number], Read<string | null>> {
  words: Read<string>;
  labels: Read<string[]>;
}

/** Today holds what is due by the end of the day, and what has started. */
export function isForToday(today: string): Condition {
  return ['or', ['due', '', today + END], ['start', '', today + END]];
}

/** An open task is overdue once its time has passed, or its day if it has no time. */
export function isOverdue({ today, time }: { today: string; time: string }): Condition {
  return ['and', ['due', '', today + time], ['not', ['is', 'completed']]];
}

/** Returns a function that tells whether a task of the project meets the condition. */
export function testFor(condition: Condition, project: Project, zone: string): Test {
  // A long filter asks the same of a task many times, so these are worked out once for each.
  return compiled(condition, project, {
    start: (task) => task.start,
    due: rememberingLast((task) => momentOf(dueIn(task, zone))),
    end: (task) =>
      task.dueTime && task.duration ? momentOf(endIn(task, task.duration, zone)) : null,
    created: rememberingLast((task) => momentOf(wallAt(Date.parse(task.createdAt), zone))),
    words: rememberingLast(ownWordsOf),
    labels: rememberingLast((task) => task.labels.map(foldCase)),
  });
}

function compiled(condition: Condition, project: Project, facts: Facts): Test {
  const compile = (each: Condition) => compiled(each, project, facts);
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
    case 'is':
      return (
        {
          completed: (task) => task.completedAt !== null,
          recurring: (task) => task.repeat !== null,
          subtask: (task) => task.parent !== null,
          blocked: (task) => task.openBlockers > 0,
          timed: (task) => task.dueTime !== null,
          shared: () => project.members.length > 1,
        } satisfies Record<string, Test>
      )[condition[1]];
    default: {
      const [kind, ...values] = condition;
      return valueTest(kind, values, project, facts);
    }
  }
}

function valueTest(kind: string, values: string[], project: Project, facts: Facts): Test {
  const isNamed = (name: string) => fitsName(values, name);
  switch (kind) {
    case 'priority':
    case 'assignee':
      return (task) => values.includes(task[kind] ?? '');
    case 'pid':
    case 'project': {
      const isMeant = kind === 'pid' ? values.includes(project.pid) : isNamed(project.name);
      return () => isMeant;
    }
    case 'section': {
      const meant = project.sections.filter(({ name }) => isNamed(name));
      return (task) => meant.some(({ sid }) => sid === task.section);
    }
    case 'member': {
      const meant = project.members.filter((member) => namesOf(member).some(isNamed));
      return (task) => meant.some(({ uid }) => uid === task.assignee);
    }
    case 'label':
      return (task) => facts.labels(task).some((label) => fitsFolded(values, label));
    default:
      return (task) => values.every((term) => facts.words(task).includes(term));
  }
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

function rememberingLast<Value>(read: Read<Value>): Read<Value> {
  let last: { task: Task | IndexedTask; value: Value } | undefined;
  return (task) => (last?.task === task ? last : (last = { task, value: read(task) })).value;
}

import { LIMITS } from '../limits';
import type { Place, Task } from '../rows';
import { adjustTask, reviseTask, withMark, withoutMark, type Change } from './changes';
import { ancestorsOf } from './family';
import type { Reading } from './questions';
import { rankAfter } from './ranking';

// Only what can be seen on a task goes with it into another project.

type MarksByTask = Record<string, string[]>;

const PARENT_MARK = 'parent:';
/** This mark may leave its project, because it only says which subtasks a repeat unticked. */
const HARMLESS_MARK = 'done:';
/** Says that a copy holds more than its maker saw. It goes along, since a further move could show that. */
export const LATE_COPY_MARK = 'copy:late';
/** Says the same of a copied project's description or sections. A project has no marks, so its tasks bear it. */
export const LATE_PROJECT_MARK = 'copy:project';

export function takeAlong(
  descendants: Task[],
  { pid, section }: Place,
  rank: string,
  now: string,
): Change[] {
  let last = rank;
  return descendants.flatMap((each) =>
    reviseTask(
      each,
      { pid, section, rank: each.pid === pid ? each.rank : (last = rankAfter(last)) },
      now,
    ),
  );
}

/**
 * Strips the moving tasks of their marks, which name what was removed from them, and of their
 * deleted subtasks, which stay in the old trash. Returns the marks, for the undo to hand back.
 */
export function leaveBehind(
  travellers: Task[],
  descendants: Task[],
  handedBack: MarksByTask = {},
): { changes: Change[]; marks: MarksByTask | undefined } {
  const tids = new Set<string | null>(travellers.map(({ tid }) => tid));
  const isHarmless = (mark: string) => mark.startsWith(HARMLESS_MARK) || mark === LATE_COPY_MARK;
  const marked = travellers.filter(({ marks }) => !marks.every(isHarmless));
  const unmarking = travellers.flatMap((task) =>
    adjustTask(task, { marks: handedBack[task.tid] ?? task.marks.filter(isHarmless) }),
  );
  const orphaning = descendants
    .filter(({ deletedAt, parent }) => deletedAt && tids.has(parent))
    .flatMap((task) =>
      adjustTask(task, { parent: null, marks: withMark(task, PARENT_MARK + (task.parent ?? '')) }),
    );
  return {
    changes: [...unmarking, ...orphaning],
    marks:
      marked.length > 0
        ? Object.fromEntries(marked.map(({ tid, marks }) => [tid, marks]))
        : undefined,
  };
}

/** Puts a subtask that a move left behind under its parent again, if that is back and has room. */
export function* rejoinedParent(task: Task, depth: number): Reading<Partial<Task>> {
  const mark = task.marks.find((each) => each.startsWith(PARENT_MARK));
  if (!mark) return {};
  const marks = withoutMark(task, mark);
  const line = yield* ancestorsOf({ parent: mark.slice(PARENT_MARK.length) });
  const [parent] = line;
  const fits =
    parent?.pid === task.pid && !parent.deletedAt && line.length + depth <= LIMITS.subtaskDepth;
  return fits ? { marks, parent: parent.tid, section: parent.section } : { marks };
}

import type { Position } from '../../domain/lists/order';
import {
  byMatchOrder,
  covers,
  isAfter,
  matcherFor,
  type Match,
  type TaskQuery,
} from '../../domain/lists/taskQuery';
import type { Task } from '../../domain/rows';
import type { ProjectCopy } from '../replica/projectCopy';
import { countBefore, diffTasks } from '../replica/taskTable';

/** Returns the matches that some project copies hold, in order. */
export type MatchCache = (copies: ProjectCopy[]) => Match[];

/** When more rows than this have changed, sorting anew is faster than updating the last result. */
const MOST_UPDATED_ROWS = 500;

/** The cache keeps its last result, and updates it where only some tasks have changed since. */
export function matchCacheFor(query: TaskQuery, after: Position): MatchCache {
  let last = { copies: [] as ProjectCopy[], matches: [] as Match[] };

  function matchesAmong({ project, comments }: ProjectCopy, tasks: readonly Task[]): Match[] {
    return tasks
      .map(matcherFor(query, project, comments))
      .filter((match): match is Match => match !== null && isAfter(match, after));
  }

  function updateLastMatches(copies: ProjectCopy[]): Match[] | undefined {
    if (copies.length !== last.copies.length) return undefined;
    const matches = [...last.matches];
    const indexOf = (match: Match) => countBefore(matches, (each) => byMatchOrder(each, match) < 0);

    for (const [index, copy] of copies.entries()) {
      const earlier = last.copies[index];
      if (earlier === copy) continue;
      if (!earlier || !matchesAlike(query, earlier, copy)) return undefined;
      const { gone, come } = diffTasks(earlier.tasks, copy.tasks);
      if (gone.length + come.length > MOST_UPDATED_ROWS) return undefined;
      for (const match of matchesAmong(copy, gone)) matches.splice(indexOf(match), 1);
      for (const match of matchesAmong(copy, come)) matches.splice(indexOf(match), 0, match);
    }
    return matches;
  }

  return (all) => {
    const copies = all.filter(({ project }) => covers(query, project));
    const matches =
      updateLastMatches(copies) ??
      ([] as Match[])
        .concat(...copies.map((copy) => matchesAmong(copy, copy.tasks)))
        .sort(byMatchOrder);
    last = { copies, matches };
    return matches;
  };
}

/** Tells whether two copies agree on all that `matcherFor` reads besides the task itself. */
function matchesAlike({ q }: TaskQuery, a: ProjectCopy, b: ProjectCopy): boolean {
  const basisOf = ({ project: { pid, name, sections, members } }: ProjectCopy) =>
    JSON.stringify([pid, name, sections, members]);
  return basisOf(a) === basisOf(b) && (q === undefined || a.comments === b.comments);
}

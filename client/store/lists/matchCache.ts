import type { Position } from '../../domain/lists/order';
import {
  byPlace,
  covers,
  isAfter,
  placerFor,
  type Placed,
  type TaskQuery,
} from '../../domain/lists/taskQuery';
import type { Task } from '../../domain/rows';
import type { ProjectCopy } from '../replica/projectCopy';
import { countBefore, rowsApart } from '../replica/taskTable';

/** The matches that some copies hold, in order. */
export type Matcher = (copies: ProjectCopy[]) => Placed[];

/** Beyond this many, sorting anew is faster. */
const MOST_MENDED_ROWS = 500;

/** It remembers its last result, and mends that where only some tasks have changed since. */
export function matcherFor(query: TaskQuery, after: Position): Matcher {
  let last = { copies: [] as ProjectCopy[], matches: [] as Placed[] };

  function matchesAmong({ project, comments }: ProjectCopy, tasks: readonly Task[]): Placed[] {
    return tasks
      .map(placerFor(query, project, comments))
      .filter((match): match is Placed => match !== null && isAfter(match, after));
  }

  function mended(copies: ProjectCopy[]): Placed[] | undefined {
    if (copies.length !== last.copies.length) return undefined;
    const matches = [...last.matches];
    const indexOf = (match: Placed) => countBefore(matches, (each) => byPlace(each, match) < 0);

    for (const [index, copy] of copies.entries()) {
      const earlier = last.copies[index];
      if (earlier === copy) continue;
      if (!earlier || !placesAlike(query, earlier, copy)) return undefined;
      const { gone, come } = rowsApart(earlier.tasks, copy.tasks);
      if (gone.length + come.length > MOST_MENDED_ROWS) return undefined;
      for (const match of matchesAmong(copy, gone)) matches.splice(indexOf(match), 1);
      for (const match of matchesAmong(copy, come)) matches.splice(indexOf(match), 0, match);
    }
    return matches;
  }

  return (all) => {
    const copies = all.filter(({ project }) => covers(query, project));
    const matches =
      mended(copies) ??
      ([] as Placed[])
        .concat(...copies.map((copy) => matchesAmong(copy, copy.tasks)))
        .sort(byPlace);
    last = { copies, matches };
    return matches;
  };
}

/** Whether all that `placerFor` reads, besides the task itself, is the same. */
function placesAlike({ q }: TaskQuery, a: ProjectCopy, b: ProjectCopy): boolean {
  const basisOf = ({ project: { pid, name, sections } }: ProjectCopy) =>
    JSON.stringify([pid, name, sections]);
  return basisOf(a) === basisOf(b) && (q === undefined || a.comments === b.comments);
}

import { generateKeyBetween, generateNKeysBetween } from 'fractional-indexing';
import { LIST_END, positionOf } from '../lists/order';
import { rankOf } from '../lists/sortOrder';
import type { Task } from '../rows';
import { adjustTask, type Change } from './changes';
import { ask, type NeighbourQuery, type Reading } from './questions';

/** Inserting again and again at one spot makes ranks grow. Past this length they are spread out. */
const LONGEST_RANK = 24;
const LONGEST_RANK_AFTER_SPREADING = 10;

export function rankAfter(last: string | null): string {
  return generateKeyBetween(last, null);
}

/**
 * Finds a rank between two lists of neighbours, each with the nearest first. To make room, the
 * `reach` nearest on each side get new ranks too. Returns null if the ranks would be too long.
 */
export function rankAmong<Item extends { rank: string }>(
  lower: Item[],
  upper: Item[],
  reach: number,
): { rank: string; spread: [Item, string][] } | null {
  const [low, high] = [lower[reach]?.rank ?? null, upper[reach]?.rank ?? null];
  if (low !== null && low === high) return null;
  const items = [...lower.slice(0, reach).reverse(), null, ...upper.slice(0, reach)];
  const ranks = generateNKeysBetween(low, high, items.length);
  const longest = reach === 0 ? LONGEST_RANK : LONGEST_RANK_AFTER_SPREADING;
  if (ranks.some(({ length }) => length > longest)) return null;
  return {
    rank: ranks[items.indexOf(null)] ?? '',
    spread: items.flatMap((item, index): [Item, string][] =>
      item ? [[item, ranks[index] ?? '']] : [],
    ),
  };
}

export function* lastRankIn(pid: string): Reading<string> {
  const [last] = yield* ask('neighbours', { pid, from: LIST_END, direction: 'before', limit: 1 });
  return rankAfter(last?.rank ?? null);
}

export function rankAt({ sortOrder }: { sortOrder?: number | undefined }): string | undefined {
  return sortOrder === undefined ? undefined : rankOf(sortOrder);
}

/** Finds a rank right next to the anchor among all of its project's tasks, even hidden ones. */
export function* rankBeside(
  anchor: Task,
  side: NeighbourQuery['direction'],
  moved: Pick<Task, 'tid'>,
): Reading<{ rank: string; spreading: Change[] }> {
  const stretch = { pid: anchor.pid, from: positionOf(anchor) };
  for (let reach = 0; ; reach = reach * 4 + 8) {
    const sides = {
      before: [] as Pick<Task, 'tid' | 'rank'>[],
      after: [] as Pick<Task, 'tid' | 'rank'>[],
    };
    for (const direction of ['before', 'after'] as const) {
      const found = yield* ask('neighbours', { ...stretch, direction, limit: reach + 2 });
      if (direction === side && found[0]?.tid === moved.tid)
        return { rank: found[0].rank, spreading: [] };
      const others = found.filter(({ tid }) => tid !== moved.tid);
      sides[direction] = direction === side ? others : [anchor, ...others];
    }

    const placed = rankAmong(sides.before, sides.after, reach);
    if (!placed) continue;
    const spreading: Change[] = [];
    for (const [{ tid }, rank] of placed.spread) {
      const found = yield* ask('task', tid);
      if (found) spreading.push(...adjustTask(found.task, { rank }));
    }
    return { rank: placed.rank, spreading };
  }
}

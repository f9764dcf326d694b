import { compareText, LIST_END, LIST_START, type Position } from '../../domain/lists/order';
import type { Range } from '../../domain/sync/pull';

export const WHOLE_LIST: Range = { after: LIST_START, until: LIST_END };

/** Covers the same positions with as few ranges as possible, in order. */
export function joinRanges(ranges: Range[]): Range[] {
  const joined: Range[] = [];
  for (const { after, until } of [...ranges].sort((a, b) => compareText(a.after, b.after))) {
    const last = joined.at(-1);
    if (!last || after > last.until) joined.push({ after, until });
    else if (until > last.until) last.until = until;
  }
  return joined;
}

/** Returns how far the ranges go on from `position` without a gap. */
export function reach(ranges: Range[], position: Position): Position {
  return (
    ranges.find(({ after, until }) => after <= position && position < until)?.until ?? position
  );
}

export function isWithin(ranges: Range[], position: Position): boolean {
  return ranges.some(({ after, until }) => after < position && position <= until);
}

export function isWhole(ranges: Range[]): boolean {
  return reach(ranges, LIST_START) === LIST_END;
}

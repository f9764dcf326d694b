import type { Project, Task } from '../rows';

/**
 * A place in a list: a rank, then an id as the tie-break. The separator sorts before every
 * character of a rank, so positions compare as plain strings, just as the pair does in SQL.
 */
export type Position = string;

export const LIST_START: Position = '';
export const LIST_END: Position = '~';
export const POSITION_PATTERN = /^([0-9A-Za-z]{1,200}-[0-9a-z]{1,32})?$/;

export function positionOf({ rank, tid }: Pick<Task, 'rank' | 'tid'>): Position {
  return `${rank}-${tid}`;
}

export function splitPosition(position: Position): { rank: string; id: string } {
  const [rank = '', id = ''] = position.split('-');
  return { rank, id };
}

export function byTaskOrder(a: Pick<Task, 'rank' | 'tid'>, b: Pick<Task, 'rank' | 'tid'>): number {
  return compareText(a.rank, b.rank) || compareText(a.tid, b.tid);
}

export function byProjectOrder(a: Project, b: Project): number {
  return compareText(a.rank, b.rank) || compareText(a.pid, b.pid);
}

/** Compares bytewise, unlike `localeCompare`. */
export function compareText(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

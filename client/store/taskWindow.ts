import { weakMapMemoize } from '@reduxjs/toolkit';
import { isShown, listsShown, type Show } from '../domain/lists';
import { byTaskOrder, LIST_END, positionOf, type Position } from '../domain/order';
import { MAX_WANTED_ROWS, type Want } from '../domain/pull';
import type { Task } from '../domain/rows';
import { reach } from './ranges';
import type { State } from './reducer';
import type { ProjectCopy, TaskMap } from './replica';
import { selectCopy } from './view';

/** The part of a project's tasks that a page shows: `size` rows, from just after `after`. */
export interface TaskWindow {
  pid: string;
  show: Show;
  after: Position;
  size: number;
}

const shownInOrder = weakMapMemoize((tasks: TaskMap, show: Show, after: Position): Task[] =>
  Object.values(tasks)
    .filter((task) => isShown(task, show) && (!after || positionOf(task) > after))
    .sort(byTaskOrder),
);

export function selectWindowTids(state: State, window: TaskWindow): string[] {
  const held = heldRows(state, window);
  const addedBeyond = held
    .slice(window.size)
    .filter(({ tid }) => state.session.added.includes(tid));
  return [...held.slice(0, window.size), ...addedBeyond].map(({ tid }) => tid);
}

/** Where the next window starts, or null if this one reaches the end of the list. */
export function selectNextPosition(state: State, window: TaskWindow): Position | null {
  const until = wholeUntil(selectCopy(state, window.pid), window);
  const held = heldRows(state, window);
  const last = held.length > window.size ? held[window.size - 1] : undefined;
  if (last && positionOf(last) < until) return positionOf(last);
  return until === LIST_END ? null : until;
}

/** What to fetch in order to fill the window, or null if the store can already. */
export function selectMissingRows(
  state: State,
  window: TaskWindow,
): (Want & { kind: 'list' }) | null {
  const { pid, show, size } = window;
  const until = wholeUntil(selectCopy(state, pid), window);
  if (until === LIST_END) return null;

  const held = heldRows(state, window).findLastIndex((task) => positionOf(task) <= until) + 1;
  if (held >= size) return null;
  return { kind: 'list', pid, show, after: until, limit: Math.min(size - held, MAX_WANTED_ROWS) };
}

function heldRows(state: State, { pid, show, after }: TaskWindow): Task[] {
  const copy = selectCopy(state, pid);
  return copy ? shownInOrder(copy.tasks, show, after) : [];
}

/** How far from the window's start the copy is known to lack no row. */
function wholeUntil(copy: ProjectCopy | undefined, { show, after }: TaskWindow): Position {
  const ends = listsShown(show).map((list) => reach(copy?.ranges[list] ?? [], after));
  return ends.reduce((a, b) => (a < b ? a : b));
}

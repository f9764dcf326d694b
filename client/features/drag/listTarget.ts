import {
  closestWith,
  findWith,
  readData,
  SELECTED_ROW,
  selectorFor,
  STAYING_ROW,
} from '../../dom/dataAttributes';
import { dropTasks, type Drop, type ListPlace } from '../../store/changes/drops';
import type { Target } from './dropZones';
import { nearerEdge, type Pointer } from './pointer';

// A drop changes a task's parent only where the page shows the nesting. A filtered board or list
// shows subtasks as rows of their own, and there they keep their parents.

/** A task that is dragged this far to the right goes under the row, and not beside it. */
const NESTING_PX = 72;
const NESTED_ROW = `${selectorFor('data-depth')}, ${selectorFor('data-look', 'subtask')} > *`;

/** Returns what a drop on a row does, in a list that is in the user's own order. */
export function rowTarget(
  row: HTMLElement,
  source: HTMLElement,
  tids: string[],
  pointer: Pointer,
): Target | null {
  const [tid = '', list] = [readData(row, 'data-task'), row.parentElement];
  if (tids.includes(tid)) return null;
  const pid = readData(list, 'data-ordered');
  if (
    list === source.parentElement &&
    readData(list, 'data-look') !== 'card' &&
    pointer.dx > NESTING_PX
  )
    return { element: row, edge: 'under', action: dropTasks(tids, { pid, parent: tid }) };

  const edge = nearerEdge(row, pointer);
  const place = { pid, [edge]: tid };
  const drop = row.matches(NESTED_ROW) ? place : dropAtOuterLevel(place, source, tids);
  return { element: row, edge, action: dropTasks(tids, drop) };
}

/** Returns what a drop on a column, a section's heading or a row of a sorted list does. */
export function groupTarget(
  element: HTMLElement,
  place: ListPlace,
  source: HTMLElement,
  tids: string[],
  pointer: Pointer,
): Target | null {
  // Above a column's cards the first place is meant, and below them the last.
  const cards = [
    ...element.querySelectorAll<HTMLElement>(`${selectorFor('data-ordered')} > ${STAYING_ROW}`),
  ].filter((card) => !tids.includes(readData(card, 'data-task') ?? ''));
  const nearest = cards.find((card) => nearerEdge(card, pointer) === 'before') ?? cards.at(-1);
  if (nearest) return rowTarget(nearest, source, tids, pointer);

  const isOrdered = closestWith(element, 'data-ordered') ?? findWith(element, 'data-ordered');
  const { pid, section, before } = place;
  const drop: Drop = isOrdered
    ? dropAtOuterLevel({ pid, section, before }, source, tids)
    : { pid, section, keepsParent: true };
  return { element, edge: 'inside', action: dropTasks(tids, drop) };
}

/** Rows that are shown under their parent leave it when they are dragged out to the margin. */
function dropAtOuterLevel(
  place: Omit<ListPlace, 'keepsParent'>,
  source: HTMLElement,
  tids: string[],
): Drop {
  const rows = tids.length > 1 ? [...document.querySelectorAll(SELECTED_ROW)] : [source];
  return rows.some((row) => row.matches(NESTED_ROW))
    ? { ...place, parent: null }
    : { ...place, keepsParent: true };
}

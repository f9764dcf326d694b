import { act } from '../../store/changes/commands';
import { moveTasks, scheduleTasks } from '../../store/changes/taskActions';
import type { Thunk } from '../../store/store';
import { dropOf, type Drop, type Target } from './dropZones';
import { sectionTarget } from './sectionTarget';

export interface Pointer {
  x: number;
  y: number;
  /** These give the distance from where the drag began. */
  dx: number;
  dy: number;
}

/** A task that is dragged this far to the right goes under the row, and not beside it. */
const NESTING_PX = 72;

export function dropTasks(tids: string[], drop: Drop): Thunk {
  return 'day' in drop ? scheduleTasks(tids, drop.day) : moveTasks(tids, drop);
}

/** Returns what dropping `source` at the pointer would do. `tids` are the tasks that go with it. */
export function targetAt(pointer: Pointer, source: HTMLElement, tids: string[]): Target | null {
  const under = document.elementFromPoint(pointer.x, pointer.y);
  if (source.dataset.section) return sectionTarget(source, under);
  const { project: pid } = source.dataset;
  if (pid) {
    const element = under?.closest<HTMLElement>('[data-project]');
    if (!element || element === source) return null;
    const edge = nearerEdge(element, pointer);
    return {
      element,
      edge,
      action: act([{ type: 'project/move', args: { pid, [edge]: element.dataset.project } }]),
    };
  }

  const row = under?.closest<HTMLElement>('[data-ordered] > [data-task]');
  const tid = row?.dataset.task;
  if (row && tid) {
    if (tids.includes(tid)) return null;
    const canNest =
      row.parentElement === source.parentElement && row.parentElement?.dataset.look !== 'card';
    const edge = canNest && pointer.dx > NESTING_PX ? 'under' : nearerEdge(row, pointer);
    const pidOfRow = row.closest<HTMLElement>('[data-ordered]')?.dataset.ordered;
    return {
      element: row,
      edge,
      action: moveTasks(tids, { pid: pidOfRow, [edge === 'under' ? 'parent' : edge]: tid }),
    };
  }

  const element = under?.closest<HTMLElement>('[data-drop]');
  const drop = dropOf(element);
  return element && drop ? { element, edge: 'inside', action: dropTasks(tids, drop) } : null;
}

/** In the very middle, the direction of the drag decides. */
function nearerEdge(element: HTMLElement, { y, dy }: Pointer): 'before' | 'after' {
  const { top, height } = element.getBoundingClientRect();
  return y + Math.sign(dy) * 2 > top + height / 2 ? 'after' : 'before';
}

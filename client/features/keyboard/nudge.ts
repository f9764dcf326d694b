import { closestWith, readData, ROW } from '../../dom/dataAttributes';
import { addDays } from '../../domain/dates/days';
import { dueIn } from '../../domain/dates/zones';
import { OVERDUE } from '../../domain/lists/dayOrder';
import { dropTasks, type Drop } from '../../store/changes/drops';
import type { State } from '../../store/reducer';
import { selectCalendar, selectTask } from '../../store/selectors';
import type { Thunk } from '../../store/store';
import { dropOf } from '../drag/dropZones';
import { followTask } from '../focus/keepFocus';
import { columnBeside, tidOf } from '../views/rowElements';

export type Arrow = 'ArrowUp' | 'ArrowDown' | 'ArrowLeft' | 'ArrowRight';

/** Returns what Alt with an arrow key does to a row, which is the same as some drop does. */
export function nudgeRow(row: HTMLElement, arrow: Arrow, state: State): Thunk | undefined {
  const tid = tidOf(row) ?? '';
  const task = selectTask(state, undefined, tid);
  const drop = nudgeOf(row, arrow, task && dueIn(task, selectCalendar(state).zone)?.day);
  if (!drop || !('day' in drop)) return drop && dropTasks([tid], drop);
  return (dispatch) => {
    // Another day may be off the page, and the next press must not move a neighbour instead.
    followTask(tid);
    dispatch(dropTasks([tid], drop));
    requestAnimationFrame(() =>
      document.activeElement?.closest(ROW)?.scrollIntoView({ block: 'nearest' }),
    );
  };
}

/** Today also lists a started task that is due later, so days count from the `due` date. */
function nudgeOf(row: HTMLElement, arrow: Arrow, due: string | undefined): Drop | undefined {
  const step = arrow === 'ArrowUp' || arrow === 'ArrowLeft' ? -1 : 1;
  const isVertical = arrow === 'ArrowUp' || arrow === 'ArrowDown';
  const own = dropOf(closestWith(row, 'data-drop'));
  if (own && 'day' in own) {
    const isInMonth = closestWith(row, 'data-calendar') !== null;
    if (isVertical && !isInMonth)
      return own.isOrdered ? nudgeAmongDays(row, own.day, step) : undefined;
    return own.day === OVERDUE
      ? undefined
      : { day: addDays(due ?? own.day, isVertical ? step * 7 : step), movesStart: own.movesStart };
  }
  if (!isVertical && closestWith(row, 'data-column')) return dropOf(columnBeside(row, step));

  const pid = readData(row.parentElement, 'data-ordered');
  if (!pid) return undefined;
  if (isVertical) return verticalNudge(row, step);
  if (step < 0) {
    const parent = nearestWithin(row, -1, depthOf(row) - 1);
    return depthOf(row) > 0 && parent ? { after: tidOf(parent) } : undefined;
  }
  const above = nearestWithin(row, -1, depthOf(row));
  return tidOf(above) && depthOf(above) === depthOf(row)
    ? { pid, parent: tidOf(above) }
    : undefined;
}

/** At the edge of its day, a task goes on into the next day that the page shows, but never into the past. */
function nudgeAmongDays(row: HTMLElement, day: string, step: number): Drop | undefined {
  const next = nearestWithin(row, step, 0);
  if (!next) return undefined;
  if (tidOf(next)) return { day, [step < 0 ? 'before' : 'after']: tidOf(next) };
  if (step > 0) return dropOf(next);
  const last = nearestWithin(next, -1, 0);
  const earlier = dropOf(last);
  return earlier && 'day' in earlier && earlier.day !== OVERDUE
    ? { day: earlier.day, after: tidOf(last) }
    : undefined;
}

function verticalNudge(row: HTMLElement, step: number): Drop | undefined {
  const next = nearestWithin(row, step, depthOf(row));
  if (!next || depthOf(next) < depthOf(row)) return undefined;
  if (tidOf(next)) return { [step < 0 ? 'before' : 'after']: tidOf(next), keepsParent: true };

  // `next` is a section's heading: go to the top of that section, or the end of the one before.
  const own = dropOf(next);
  if (step > 0 || !own) return own;
  const last = nearestWithin(next, -1, 0);
  return tidOf(last)
    ? { after: tidOf(last), keepsParent: true }
    : (dropOf(last) ?? { section: null, keepsParent: true });
}

/** Returns the nearest item in one direction that is no deeper than `depth`. */
function nearestWithin(item: Element, step: number, depth: number): Element | undefined {
  const next = (step < 0 ? item.previousElementSibling : item.nextElementSibling) ?? undefined;
  return next && depthOf(next) > depth ? nearestWithin(next, step, depth) : next;
}

function depthOf(item: Element | undefined): number {
  return Number(readData(item, 'data-depth') ?? 0);
}

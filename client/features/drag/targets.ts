import { OVERDUE } from '../../domain/lists/dayOrder';
import { moveTasks } from '../../store/changes/taskActions';
import { dropOf, dropTasks, type Target } from './dropZones';
import { nearerEdge, type Pointer } from './pointer';
import { projectTarget } from './projectTarget';
import { sectionTarget } from './sectionTarget';

/** A task that is dragged this far to the right goes under the row, and not beside it. */
const NESTING_PX = 72;

/** Returns what dropping `source` at the pointer would do. `tids` are the tasks that go with it. */
export function targetAt(pointer: Pointer, source: HTMLElement, tids: string[]): Target | null {
  const under = document.elementFromPoint(pointer.x, pointer.y);
  if (source.dataset.section) return sectionTarget(source, under);
  if (source.dataset.project) return projectTarget(source, under, pointer);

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

  // Past a board's last column, that column is meant.
  const isPastColumns = under?.closest('[data-scrolls-sideways] > :last-child');
  const element = isPastColumns
    ? under
        ?.closest('[data-scrolls-sideways]')
        ?.querySelector<HTMLElement>('[data-column]:last-of-type')
    : zoneAt(under, pointer);
  const drop = dropOf(element);
  if (!element || !drop) return null;
  if (!('day' in drop) || !drop.isOrdered)
    return { element, edge: 'inside', action: dropTasks(tids, drop) };

  const beside = element.dataset.task ?? drop.before;
  const isForeign =
    drop.day === OVERDUE && source.dataset.drop !== JSON.stringify({ ...drop, before: undefined });
  if (tids.includes(beside ?? '') || isForeign) return null;
  if (!element.dataset.task) return { element, edge: 'after', action: dropTasks(tids, drop) };
  const edge = nearerEdge(element, pointer);
  return { element, edge, action: dropTasks(tids, { day: drop.day, [edge]: beside }) };
}

/** An empty section is only its heading, so the gap above the next heading belongs to it. */
function zoneAt(under: Element | null, { y }: Pointer): HTMLElement | null | undefined {
  const zone = under?.closest<HTMLElement>('[data-drop]');
  const [above, name] = [zone?.previousElementSibling, zone?.querySelector('h2')];
  const isInGap =
    name &&
    y < name.getBoundingClientRect().top &&
    above?.matches('li[data-drop]:not([data-task])');
  return isInGap ? (above as HTMLElement) : zone;
}

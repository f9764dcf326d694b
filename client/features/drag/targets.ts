import { closestWith, hasData, readData, ROW, selectorFor } from '../../dom/dataAttributes';
import { OVERDUE } from '../../domain/lists/dayOrder';
import { dropTasks } from '../../store/changes/drops';
import { dropOf, type Target } from './dropZones';
import { groupTarget, rowTarget } from './listTarget';
import { nearerEdge, type Pointer } from './pointer';
import { projectTarget } from './projectTarget';
import { sectionTarget } from './sectionTarget';

/** Returns what dropping `source` at the pointer would do. `tids` are the tasks that go with it. */
export function targetAt(pointer: Pointer, source: HTMLElement, tids: string[]): Target | null {
  const under = document.elementFromPoint(pointer.x, pointer.y);
  if (hasData(source, 'data-section')) return sectionTarget(source, under);
  if (hasData(source, 'data-project')) return projectTarget(source, under, pointer);

  const row = under?.closest<HTMLElement>(`${selectorFor('data-ordered')} > ${ROW}`);
  if (row) return rowTarget(row, source, tids, pointer);

  // Past a board's last column, that column is meant.
  const isPastColumns = under?.closest(`${selectorFor('data-scrolls-sideways')} > :last-child`);
  const element = isPastColumns
    ? closestWith(under, 'data-scrolls-sideways')?.querySelector<HTMLElement>(
        `${selectorFor('data-column')}:last-of-type`,
      )
    : zoneAt(under, pointer);
  const drop = dropOf(element);
  if (!element || !drop) return null;
  if ('keepsParent' in drop) return groupTarget(element, drop, source, tids, pointer);
  if (!('day' in drop) || !drop.isOrdered)
    return { element, edge: 'inside', action: dropTasks(tids, drop) };

  const tid = readData(element, 'data-task');
  const beside = tid ?? drop.before;
  const isForeign =
    drop.day === OVERDUE &&
    readData(source, 'data-drop') !== JSON.stringify({ ...drop, before: undefined });
  if (tids.includes(beside ?? '') || isForeign) return null;
  if (!tid) return { element, edge: 'after', action: dropTasks(tids, drop) };
  const edge = nearerEdge(element, pointer);
  return { element, edge, action: dropTasks(tids, { day: drop.day, [edge]: beside }) };
}

/** An empty section is only its heading, so the gap above the next heading belongs to it. */
function zoneAt(under: Element | null, { y }: Pointer): HTMLElement | null | undefined {
  const zone = closestWith(under, 'data-drop');
  const [above, name] = [zone?.previousElementSibling, zone?.querySelector('h2')];
  const isInGap =
    name &&
    y < name.getBoundingClientRect().top &&
    above?.matches(`li${selectorFor('data-drop')}:not(${ROW})`);
  return isInGap ? (above as HTMLElement) : zone;
}

import { closestWith, findWith, hasData, readData, selectorFor } from '../../dom/dataAttributes';
import { act } from '../../store/changes/commands';
import type { SectionPlace, Target } from './dropZones';

/** Returns what dropping a section's heading on an element would do: take the place of the section there. */
export function sectionTarget(source: HTMLElement, under: Element | null): Target | null {
  const column = closestWith(under, 'data-column');
  const items = column
    ? [column]
    : itemsOfSection(under?.closest(`${selectorFor('data-look')} > li`));
  const [first, last] = [items[0], items.at(-1)];
  const heading = findWith(first, 'data-section');
  if (!first || !last || !heading || heading === source) return null;

  const [{ pid, sid }, there] = [placeOf(source), placeOf(heading)];
  const isLater = Boolean(
    source.compareDocumentPosition(heading) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  return {
    element: isLater ? last : first,
    edge: column ? 'inside' : isLater ? 'after' : 'before',
    action: act([
      { type: 'section/move', args: { pid, sid, before: isLater ? there.next : there.sid } },
    ]),
  };
}

/** Returns the heading and the rows of the section that an item of a list is in. */
function itemsOfSection(item: Element | null | undefined): HTMLElement[] {
  const all = [...(item?.parentElement?.children ?? [])] as HTMLElement[];
  const isHeading = (each: HTMLElement) => !hasData(each, 'data-task');
  const start = all.slice(0, all.indexOf(item as HTMLElement) + 1).findLastIndex(isHeading);
  const end = all.findIndex((each, index) => index > start && isHeading(each));
  return start < 0 ? [] : all.slice(start, end < 0 ? undefined : end);
}

function placeOf(heading: HTMLElement): SectionPlace {
  return JSON.parse(readData(heading, 'data-section') ?? '') as SectionPlace;
}

import { ROW } from '../../dom/dataAttributes';
import { rowsAround, tidOf } from '../views/rowElements';

/** Records what lies around an element, since an element that has been removed no longer tells. */
export interface Place {
  element: HTMLElement;
  /** The nearest comes first, here and in `items`. */
  ancestors: HTMLElement[];
  /** The row, list item or entry of the tray that holds the element, and then its neighbours. */
  items: Element[];
}

export function notePlace(element: HTMLElement): Place {
  const ancestors: HTMLElement[] = [];
  for (let each = element.parentElement; each; each = each.parentElement) ancestors.push(each);
  const item = element.closest(ROW) ?? element.closest('li, section > [role=alert]');
  if (!item) return { element, ancestors, items: [] };

  const siblings = sortByNearness([...(item.parentElement?.children ?? [])], item);
  // The last card of a column, or the only task of a day, is followed by those of the others.
  const otherRows = tidOf(item) ? sortByNearness(rowsAround(item), item) : [];
  return { element, ancestors, items: [...siblings, ...otherRows] };
}

/** Returns the item, those after it, and then those before it, going backwards. */
function sortByNearness(items: Element[], item: Element): Element[] {
  const index = items.indexOf(item);
  return [...items.slice(index), ...items.slice(0, index).reverse()];
}

import { closestWith, PANE, readData, selectorFor, STAYING_ROW } from '../../dom/dataAttributes';
import { tidOf, TITLE_LINK } from '../views/rowElements';
import type { Place } from './places';

type Heir = HTMLElement | null | undefined;

/** What is known of the way that the focus has come. */
export interface Trail {
  /** Where the focus has been on this page, the latest first. */
  places: Place[];
  /** The row that was last open or selected. */
  marked?: Place;
  /** The task that was added since the focus last moved. */
  addedTid?: string | undefined;
}

const AREA = `main, ${PANE}`;
const CONTROL = `a, button, ${selectorFor('data-control')}`;
const CHECKBOX = '[role=checkbox]';
/** A key that was meant for something else would type into one of these, or send its form. */
const TAKES_KEYS = 'input, textarea, select, form button:not([type=button])';

/**
 * The one rule for where the focus goes when its element has gone. The first of these that can
 * take the focus gets it. Whatever opens, such as a pane or an editor, takes the focus itself.
 */
export function* listHeirs({
  places: [lost, ...earlier],
  marked,
  addedTid,
}: Trail): Iterable<Heir> {
  const region = lost?.ancestors.find(
    (each) => each.isConnected && each.matches(`dialog, ${AREA}`),
  );
  if (lost) {
    // An add box gives way to what it has added.
    if (addedTid && closestWith(lost.element, 'data-add-box'))
      yield findTitle(addedTid, region ?? document.body);
    // A control gives way to itself drawn anew, and a row to the next one.
    yield* listStandIns(lost);
    // The pane and the selection's bar give way to the row that they were about.
    const panel = lost.element.closest(`${PANE}, ${selectorFor('data-selection-bar')}`);
    if (marked && panel?.isConnected === false) yield* listStandIns(marked);
  }
  // Anything else gives way to where the focus was before, within the same part of the page.
  for (const place of earlier)
    for (const heir of listStandIns(place, TITLE_LINK))
      if (heir && !heir.matches(TAKES_KEYS) && region?.contains(heir) !== false) yield heir;
  yield region;
  yield document.querySelector('main');
}

export function findTitle(tid: string, within: Element): Heir {
  return within.querySelector<HTMLElement>(
    `${STAYING_ROW}${selectorFor('data-task', tid)} ${TITLE_LINK}`,
  );
}

/** In a row, a checkbox stands in for a checkbox, so that Space ticks one task after another. */
function* listStandIns(
  { element, ancestors, items }: Place,
  rowControl = element.matches(CHECKBOX) ? CHECKBOX : TITLE_LINK,
): Iterable<Heir> {
  const [item] = items;
  if (tidOf(item)) {
    const area = ancestors.find((each) => each.matches(AREA));
    const rows = [...document.querySelectorAll(STAYING_ROW)].filter(
      (row) => row.closest(AREA) === area,
    );
    // A row that moves to another list is a new element, so it is found by its task.
    for (const tid of items.map(tidOf))
      yield rows.find((row) => tidOf(row) === tid)?.querySelector<HTMLElement>(rowControl);
  } else if (item?.isConnected === false && !readData(element, 'data-control')) {
    for (const each of items) yield each.querySelector<HTMLElement>(CONTROL);
  } else if (element.isConnected) {
    yield element;
  } else {
    const parent = ancestors.find((each) => each.isConnected);
    for (const each of parent?.querySelectorAll<HTMLElement>(CONTROL) ?? [])
      if (identify(each) === identify(element)) yield each;
  }
}

/** Where a control's text does not tell which it is, its `data-control` does. */
function identify(control: HTMLElement): string {
  const name = control.getAttribute('aria-label') ?? control.textContent;
  return (
    readData(control, 'data-control') ??
    [control.tagName, name, control.getAttribute('href')].join()
  );
}

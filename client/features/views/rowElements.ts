import { PANE, readData, ROW, selectorFor, STAYING_ROW } from '../../dom/dataAttributes';

// The keyboard's cursor is the focus, so these functions find rows in the DOM, not the store.

export const TITLE_LINK = 'a:has(> bdi)';

export function tidOf(row: Element | null | undefined): string | undefined {
  return readData(row, 'data-task');
}

/** Returns the row that has the focus, or else the one whose task is open. */
export function currentRow(): HTMLElement | null {
  const focused = document.activeElement?.closest<HTMLElement>(ROW);
  return focused ?? document.querySelector<HTMLElement>(`${ROW}[aria-current]`);
}

export function currentTid(): string | undefined {
  return tidOf(currentRow()) ?? readData(document.querySelector(PANE), 'data-pane');
}

/** Returns the rows of the pane or those of the page, whichever `row` is among. */
export function rowsAround(row: Element | null): HTMLElement[] {
  const pane = row?.closest(PANE) ?? null;
  return [...document.querySelectorAll<HTMLElement>(ROW)].filter(
    (each) => each.closest(PANE) === pane && (each === row || each.matches(STAYING_ROW)),
  );
}

export function rowBeside(row: HTMLElement | null, step: number): HTMLElement | undefined {
  const rows = rowsAround(row);
  if (row) return rows[rows.indexOf(row) + step];
  return rows.find((each) => each.getBoundingClientRect().top >= 0);
}

export function columnBeside(row: Element | null, step: number): Element | undefined {
  const columns = [...document.querySelectorAll(selectorFor('data-column'))];
  const index = columns.findIndex((column) => column.contains(row));
  return index < 0 ? undefined : columns[index + step];
}

export function focusRow(row: Element | null | undefined): void {
  row?.querySelector<HTMLElement>(TITLE_LINK)?.focus({ preventScroll: true });
  row?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** Returns the query with which this page edits a row's title in place, if that row can. */
export function renamingQuery(row: Element | null): string | undefined {
  if (
    !row?.matches(`${selectorFor('data-look', 'row')} > *, ${selectorFor('data-look', 'card')} > *`)
  )
    return undefined;
  const query = new URLSearchParams(location.search);
  query.set('rename', tidOf(row) ?? '');
  return `?${query.toString()}`;
}

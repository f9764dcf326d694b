import type { SubmitEvent } from 'react';
import { STAYING_ROW } from './rowElements';

/** A row leaves a long list some frames after the change. */
const LONGEST_LAG_MS = 1_000;

/** If a row's own button takes it out of the list, focus goes to the row that takes its place. */
export function keepFocusInList({ target }: SubmitEvent<HTMLElement>): void {
  keepFocusNear(target.closest('li'), 'button');
}

/**
 * Keeps the focus near a row that the next change may remove or move, so call it before that
 * change. `control` selects what to focus in a row.
 */
export function keepFocusNear(row: HTMLElement | null, control: string): void {
  const rows = [...(row?.parentElement?.children ?? [])];
  const index = row ? rows.indexOf(row) : 0;
  const nearest = [...rows.slice(index), ...rows.slice(0, index).reverse()];
  const [main, tid] = [row?.closest('main'), row?.dataset.task];

  const until = performance.now() + LONGEST_LAG_MS;
  const focused = document.activeElement;

  requestAnimationFrame(function check() {
    const isWaiting = document.activeElement === focused && performance.now() < until;
    if (
      document.activeElement !== document.body &&
      !document.activeElement?.closest('[data-leaving]')
    ) {
      if (isWaiting) requestAnimationFrame(check);
      return;
    }
    const moved = main?.querySelector(`[data-task="${tid ?? ''}"]:not([data-leaving])`);
    const heir =
      moved ?? nearest.find((each) => each.isConnected && each.matches(tid ? STAYING_ROW : 'li'));
    (heir?.querySelector<HTMLElement>(control) ?? main)?.focus({ preventScroll: !moved });
  });
}

import type { SubmitEvent } from 'react';

/** If a row's own button takes it out of the list, focus goes to the row that takes its place. */
export function keepFocusInList({ target }: SubmitEvent<HTMLElement>): void {
  const row = target.closest('li');
  const neighbour = row?.nextElementSibling ?? row?.previousElementSibling;
  const main = target.closest('main');
  requestAnimationFrame(() => {
    if (row?.isConnected || document.activeElement !== document.body) return;
    (neighbour?.querySelector('button') ?? main)?.focus({ preventScroll: true });
  });
}

import type { KeyboardEvent } from 'react';
import { useStore } from 'react-redux';
import type { Task } from '../../domain/rows';
import type { State } from '../../store/reducer';
import { selectCanEdit, selectTask } from '../../store/selectors';
import { tidOf, TITLE_LINK } from './rowElements';

const LONGEST_WAIT_MS = 2_000;

/**
 * Returns a key handler that gives Alt with an arrow a view's own meaning, for the focused task.
 * `nudge` returns false to leave the key to the usual shortcuts.
 */
export function useAltArrows(
  nudge: (task: Task, event: KeyboardEvent) => boolean,
): (event: KeyboardEvent) => void {
  const store = useStore<State>();
  return (event) => {
    const row =
      event.target instanceof Element ? event.target.closest<HTMLElement>('[data-task]') : null;
    const task = selectTask(store.getState(), undefined, tidOf(row) ?? '');
    if (!event.altKey || !event.key.startsWith('Arrow') || !task) return;
    if (!selectCanEdit(store.getState(), task.pid)) return;
    if (!nudge(task, event)) return;
    event.preventDefault();
    keepFocusOn(task.tid, performance.now() + LONGEST_WAIT_MS);
  };
}

let frame = 0;

/** A task that moves may be drawn anew, and only after the page has turned to it. */
function keepFocusOn(tid: string, until: number): void {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => {
    const link = document.querySelector<HTMLElement>(`[data-task="${tid}"] ${TITLE_LINK}`);
    if (document.activeElement === document.body) link?.focus();
    const hasUserLeft = ![link, document.body].some((each) => each === document.activeElement);
    if (!hasUserLeft && performance.now() < until) keepFocusOn(tid, until);
  });
}

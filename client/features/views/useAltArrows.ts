import { useEffect, useRef, type KeyboardEvent } from 'react';
import { useStore } from 'react-redux';
import type { Task } from '../../domain/rows';
import type { State } from '../../store/reducer';
import { selectCanEdit, selectTask } from '../../store/selectors';
import { tidOf, TITLE_LINK } from './rowElements';

/**
 * Returns a key handler that gives Alt with an arrow a view's own meaning, for the focused task.
 * `nudge` returns false to leave the key to the usual shortcuts.
 */
export function useAltArrows(
  nudge: (task: Task, event: KeyboardEvent) => boolean,
): (event: KeyboardEvent) => void {
  const store = useStore<State>();
  const moved = useRef<string>(undefined);

  // A task that moves may be drawn anew, and only after the page has turned to it.
  useEffect(() => {
    if (!moved.current) return;
    if (document.activeElement === document.body)
      document.querySelector<HTMLElement>(`[data-task="${moved.current}"] ${TITLE_LINK}`)?.focus();
    else if (tidOf(document.activeElement?.closest('[data-task]')) !== moved.current)
      moved.current = undefined;
  });

  return (event) => {
    const row =
      event.target instanceof Element ? event.target.closest<HTMLElement>('[data-task]') : null;
    const task = selectTask(store.getState(), undefined, tidOf(row) ?? '');
    if (!event.altKey || !event.key.startsWith('Arrow') || !task) return;
    if (!selectCanEdit(store.getState(), task.pid)) return;
    if (!nudge(task, event)) return;
    event.preventDefault();
    moved.current = task.tid;
  };
}

import type { KeyboardEvent } from 'react';
import { useStore } from 'react-redux';
import { ROW } from '../../dom/dataAttributes';
import type { Task } from '../../domain/rows';
import type { State } from '../../store/reducer';
import { selectCanEdit, selectTask } from '../../store/selectors';
import { followTask } from './keepFocus';
import { tidOf } from '../views/rowElements';

/**
 * Returns a key handler that gives Alt with an arrow a view's own meaning, for the focused task.
 * `tids` is the selection if the task is in it, and otherwise that task alone.
 * `nudge` returns false to leave the key to the usual shortcuts.
 */
export function useAltArrows(
  nudge: (task: Task, tids: string[], event: KeyboardEvent) => boolean,
): (event: KeyboardEvent) => void {
  const store = useStore<State>();
  return (event) => {
    const row = event.target instanceof Element ? event.target.closest<HTMLElement>(ROW) : null;
    const task = selectTask(store.getState(), undefined, tidOf(row) ?? '');
    if (!event.altKey || !event.key.startsWith('Arrow') || !task) return;
    if (!selectCanEdit(store.getState(), task.pid)) return;
    const { selection } = store.getState();
    if (!nudge(task, selection.includes(task.tid) ? selection : [task.tid], event)) return;
    event.preventDefault();
    followTask(task.tid);
  };
}

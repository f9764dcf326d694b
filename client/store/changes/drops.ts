import { movedToDay } from '../../domain/calendars/spans';
import type { Intent } from '../../domain/commands/commandTypes';
import { dueIn } from '../../domain/dates/zones';
import type { Task } from '../../domain/rows';
import { ancestorsIn } from '../lists/subtasks';
import type { State } from '../reducer';
import { selectCalendar, selectCopy, selectTask } from '../selectors';
import type { Thunk } from '../store';
import { moveTasks } from './moveTasks';
import { placeInDay, type DayPlace } from './placeInDay';
import { editTasks, onTasks, scheduleTasks, type Destination } from './taskActions';

// This module decides what a drop means. A drag and Alt with an arrow both end in `dropTasks`.

/** A place in a board or a list, which changes a task's section and order but never its parent. */
export interface ListPlace extends Pick<Destination, 'pid' | 'section' | 'before' | 'after'> {
  keepsParent: true;
}

/**
 * A drop puts tasks on a day, moves them, or sets a field. In a day that `isOrdered`, it has a
 * place too. A calendar shows all the days of a task, so a drop there `movesStart` as well.
 * Today's list `keepsStarted` tasks as they are, since they are in it already.
 */
export type Drop =
  | (DayPlace & { isOrdered?: boolean; movesStart?: true; keepsStarted?: true })
  | ListPlace
  | Destination
  | { set: Partial<Pick<Task, 'priority' | 'assignee'>> };

export function dropTasks(tids: string[], drop: Drop): Thunk {
  if ('set' in drop) return editTasks(tids, drop.set);
  if ('keepsParent' in drop) return placeInList(tids, drop);
  if (!('day' in drop)) return (dispatch) => void dispatch(moveTasks(tids, drop));
  if (drop.movesStart) return moveToDay(tids, drop.day);
  return (drop.before ?? drop.after ?? drop.keepsStarted)
    ? placeInDay(tids, drop)
    : scheduleTasks(tids, drop.day);
}

function moveToDay(tids: string[], day: string): Thunk {
  return onTasks(tids, (tasks, state) =>
    tasks.flatMap((task): Intent | [] => {
      const { tid } = task;
      const { zone } = selectCalendar(state);
      // A task that stays is left out, so that a change made elsewhere survives.
      if (dueIn(task, zone)?.day === day) return [];
      const days = task.start && movedToDay(task, day, zone);
      return days
        ? { type: 'task/edit', args: { tid, ...days } }
        : { type: 'task/schedule', args: { tid, day } };
    }),
  );
}

function placeInList(tids: string[], place: ListPlace): Thunk {
  return (dispatch, getState) => {
    const { pid, section, before, after } = place;
    const arriving = tids.filter((tid) => pid && !selectTask(getState(), pid, tid));
    if (arriving.length > 0)
      void dispatch(moveTasks(arriving, { pid, section, before, after, parent: null }));
    else dispatch(onTasks(tids, (tasks, state) => movesWithinProject(tasks, place, state)));
  };
}

function movesWithinProject(tasks: Task[], place: ListPlace, state: State): Intent[] {
  const { before, after } = place;
  const neighbour = selectTask(state, place.pid, before ?? after ?? '');
  const section = neighbour ? neighbour.section : place.section;
  if (section === undefined) return [];

  const moving = tasks.flatMap((task) => {
    if (task.section === section) return neighbour ? [task] : [];
    // A subtask is always in the section of its parent, so the whole family changes section.
    const top = ancestorsIn(selectCopy(state, task.pid)?.tasks ?? [], task).at(-1);
    return top ? [top, task] : [task];
  });
  return [...new Set(moving)].map(({ tid, pid, parent }, index, all) => ({
    type: 'task/move',
    args: {
      ...{ tid, pid, section, parent },
      ...(index === 0 ? { before, after } : { after: all[index - 1]?.tid }),
    },
  }));
}

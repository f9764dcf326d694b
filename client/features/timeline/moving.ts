import { movedBar, type BarPart } from '../../domain/calendars/spans';
import { differences } from '../../domain/commands/changes';
import type { Intent } from '../../domain/commands/commandTypes';
import { dueBuiltOn } from '../../domain/commands/late/shownDue';
import type { Task } from '../../domain/rows';
import { act } from '../../store/changes/commands';
import { onTasks } from '../../store/changes/taskActions';
import type { State } from '../../store/reducer';
import { selectCalendar, selectTask } from '../../store/selectors';
import type { Thunk } from '../../store/store';

// A drag on the timeline and its keys end in these actions.

/** A drag counts its days from the state in which it was `lifted`, since a bar may move elsewhere meanwhile. */
export function moveBars(tids: string[], part: BarPart, days: number, lifted?: State): Thunk {
  return (dispatch, getState) => {
    const { zone } = selectCalendar(getState());
    const edits = tids.flatMap((tid): Intent[] => {
      const task = selectTask(lifted ?? getState(), undefined, tid);
      if (!task) return [];
      const fields = differences(task, movedBar(task, part, days, zone));
      // A start that only marks where the bar began must not replace one that was chosen elsewhere.
      const guard = part === 'end' && fields.start && { was: { start: task.start } };
      return Object.keys(fields).length > 0
        ? [
            {
              type: 'task/edit',
              args: { tid, ...fields, ...guard, shown: dueBuiltOn(task, fields) },
            },
          ]
        : [];
    });
    dispatch(act(edits));
  };
}

/** Gives undated tasks a bar of one day. Selected tasks that have a bar already keep theirs. */
export function placeOnDay(tids: string[], day: string): Thunk {
  return onTasks(tids, (tasks) =>
    tasks
      .filter(({ start, due }) => !start && !due)
      .map(({ tid }) => ({ type: 'task/edit', args: { tid, start: day, due: day } })),
  );
}

/** Returns what Alt with an arrow does: it moves a bar, or with Shift one of its ends. */
export function nudgeOnTimeline(
  task: Task,
  tids: string[],
  { key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>,
  day: string,
): Thunk | undefined {
  if (!task.start && !task.due) return placeOnDay(tids, day);
  const step = key === 'ArrowUp' || key === 'ArrowLeft' ? -1 : 1;
  if (key === 'ArrowLeft' || key === 'ArrowRight')
    return moveBars(tids, shiftKey ? 'end' : 'bar', step);
  return shiftKey ? moveBars(tids, 'start', step) : undefined;
}

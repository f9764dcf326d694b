import type { Schedule, Task } from '../../domain/rows';
import type { Moment } from '../../domain/tasks/reminders';
import type { Destination } from '../../store/changes/taskActions';
import type { Picker } from '../../store/screen/overlay';

/** The parts of a schedule that are not given stay as they are. */
export type ScheduleChange = Partial<Omit<Schedule, 'repeatStart'> & Pick<Task, 'duration'>>;

/** What a picker shows and changes: one task, a selection, or a task that is still being typed. */
export interface Target {
  /** A field is absent where the selected tasks differ in it. */
  values: Partial<Task>;
  /** With `shownIn`, a task keeps the day that it has in that zone. */
  schedule: (change: ScheduleChange & { shownIn?: string }) => void;
  edit: (fields: Partial<Pick<Task, 'priority' | 'assignee'>>) => void;
  toggleLabel: (name: string) => void;
  /** Only tasks that exist can wait for others. */
  toggleBlocker?: (tid: string) => void;
  /** With `moment`, each task gets its own lead, and the date or the time that it lacks. */
  remind: (minutes: number | null, moment?: Moment) => void;
  move: (destination: Destination) => void;
}

export interface PickerProps {
  target: Target;
  /** Closes the picker, and then makes the change. */
  finish: (change: () => void) => void;
  /** Shows another picker in the same place. */
  open: (picker: Picker) => void;
}

import type { Schedule, Task } from '../../domain/rows';
import type { Destination } from '../../store/changes/taskActions';
import type { Picker } from '../../store/screen/overlay';

/** The parts of a schedule that are not given stay as they are. */
export type ScheduleChange = Partial<Omit<Schedule, 'repeatStart'> & Pick<Task, 'duration'>>;

/** What a picker shows and changes: one task, a selection, or a task that is still being typed. */
export interface Target {
  /** A field is absent where the selected tasks differ in it. */
  values: Partial<Task>;
  schedule: (change: ScheduleChange) => void;
  edit: (fields: Partial<Pick<Task, 'priority' | 'assignee'>>) => void;
  toggleLabel: (name: string) => void;
  /** Only tasks that exist can wait for others. */
  toggleBlocker?: (tid: string) => void;
  /** With `dueTime`, the task also gets that time. */
  remind: (minutes: number | null, dueTime?: string) => void;
  move: (destination: Destination) => void;
}

export interface PickerProps {
  target: Target;
  /** Closes the picker, and then makes the change. */
  finish: (change: () => void) => void;
  /** Shows another picker in the same place. */
  open: (picker: Picker) => void;
}

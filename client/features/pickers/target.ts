import type { Schedule, Task } from '../../domain/rows';
import type { Moment } from '../../domain/tasks/reminders';
import type { Destination } from '../../store/changes/taskActions';
import type { Field } from '../fields/field';

/** The parts of a schedule that are not given stay as they are. */
export type ScheduleChange = Partial<Omit<Schedule, 'repeatStart'> & Pick<Task, 'duration'>>;

/** What a picker shows and changes: one task, a selection, or a task that is still being typed. */
export interface Target {
  /** A field is absent where the selected tasks differ in it. */
  values: Partial<Task>;
  /** Gives a field the value of one of its choices. */
  set: (field: Field, value: unknown) => void;
  /** With `shownIn`, a task keeps the day that it has in that zone. */
  schedule: (change: ScheduleChange & { shownIn?: string }) => void;
  toggleLabel: (name: string) => void;
  /** Only tasks that exist can wait for others. */
  toggleBlocker?: (tid: string) => void;
  /** Each task gets its own lead, and the date or the time that it lacks. */
  remindAt: (moment: Moment, minutes: number) => void;
  move: (destination: Destination) => void;
}

export interface PickerProps {
  target: Target;
  /** Closes the picker, and then makes the change. */
  finish: (change: () => void) => void;
  /** Shows another picker in the same place. */
  open: (field: Field) => void;
}

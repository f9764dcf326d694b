import type { ComponentType, ReactNode } from 'react';
import type { Picker } from '../../store/screen/overlay';
import { AssigneePicker } from './AssigneePicker';
import { BlockersPicker } from './BlockersPicker';
import { DatePicker } from './DatePicker';
import { LabelsPicker } from './LabelsPicker';
import { LengthPicker } from './LengthPicker';
import { MovePicker } from './MovePicker';
import { PriorityPicker } from './PriorityPicker';
import { ReminderPicker } from './ReminderPicker';
import { RepeatPicker } from './RepeatPicker';
import { StartPicker } from './StartPicker';
import type { PickerProps } from './target';
import { TimePicker } from './TimePicker';

const PICKERS: Record<Picker, ComponentType<PickerProps>> = {
  date: DatePicker,
  time: TimePicker,
  length: LengthPicker,
  start: StartPicker,
  repeat: RepeatPicker,
  reminder: ReminderPicker,
  priority: PriorityPicker,
  labels: LabelsPicker,
  assignee: AssigneePicker,
  blockers: BlockersPicker,
  move: MovePicker,
};

/** Shows a field's one picker. It needs the quick add parser to be loaded. */
export function FieldPicker({ kind, ...props }: PickerProps & { kind: Picker }): ReactNode {
  const Chosen = PICKERS[kind];
  return <Chosen {...props} />;
}

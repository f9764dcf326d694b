import type { ComponentType, ReactNode } from 'react';
import type { Field } from '../fields/field';
import { BlockersPicker } from './BlockersPicker';
import { DatePicker } from './DatePicker';
import { LabelsPicker } from './LabelsPicker';
import { ListPicker } from './ListPicker';
import { MovePicker } from './MovePicker';
import { PriorityPicker } from './PriorityPicker';
import { ReminderPicker } from './ReminderPicker';
import { RepeatPicker } from './RepeatPicker';
import { StartPicker } from './StartPicker';
import type { PickerProps } from './target';
import { TimePicker } from './TimePicker';

/** These fields need more than a list of choices. */
const OWN_PICKERS: Partial<Record<Field['name'], ComponentType<PickerProps>>> = {
  due: DatePicker,
  dueTime: TimePicker,
  start: StartPicker,
  repeat: RepeatPicker,
  reminder: ReminderPicker,
  priority: PriorityPicker,
  labels: LabelsPicker,
  blockedBy: BlockersPicker,
  pid: MovePicker,
};

/** Shows a field's one picker. It needs the quick add parser to be loaded. */
export function FieldPicker({ field, ...props }: PickerProps & { field: Field }): ReactNode {
  const Own = OWN_PICKERS[field.name];
  return Own ? <Own {...props} /> : <ListPicker key={field.name} field={field} {...props} />;
}

import type { ReactNode } from 'react';
import type { Task } from '../../domain/rows';
import { Checkbox } from '../../ui/Checkbox';

/** Submits the form that it is in, which must carry the `tid`. */
export function TaskCheckbox({ task, canEdit }: { task: Task; canEdit: boolean }): ReactNode {
  const { descr, due, repeat, priority } = task;
  const isCompleted = task.completedAt !== null;
  const command = isCompleted ? 'task/reopen' : 'task/complete';
  // A repeat's checkbox carries the due date itself, so the form's other buttons do not send it.
  const isOccurrence = canEdit && !isCompleted && repeat !== null;
  const checkbox = (
    <Checkbox
      checked={isCompleted}
      label={descr}
      priority={priority}
      field={isOccurrence ? ['due', due ?? ''] : canEdit ? ['_command', command] : undefined}
    />
  );
  if (!isOccurrence) return checkbox;
  return (
    <>
      <input type="hidden" name="_command" value={command} />
      {checkbox}
    </>
  );
}

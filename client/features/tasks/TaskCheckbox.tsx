import type { ReactNode } from 'react';
import type { Task } from '../../domain/rows';
import { Checkbox } from '../../ui/Checkbox';

interface Props {
  task: Task;
  canEdit: boolean;
  /** The task is as it was before the tick that is taking its row away. */
  isLeaving?: boolean | undefined;
}

/** Submits the form that it is in, which must carry the `tid`. */
export function TaskCheckbox({ task, canEdit, isLeaving = false }: Props): ReactNode {
  const { descr, due, repeat, priority } = task;
  const isCompleted = (task.completedAt !== null) !== isLeaving;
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

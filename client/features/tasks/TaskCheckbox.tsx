import type { ReactNode } from 'react';
import type { Task } from '../../domain/rows';
import { Checkbox } from '../../ui/Checkbox';

/** Submits the form that it is in, which must carry the `tid`. */
export function TaskCheckbox({ task, canEdit }: { task: Task; canEdit: boolean }): ReactNode {
  const { descr, due, repeat, priority } = task;
  const isCompleted = task.completedAt !== null;
  const face = { checked: isCompleted, label: descr, 'data-priority': priority ?? undefined };
  if (!canEdit) return <Checkbox {...face} disabled />;
  if (isCompleted || !repeat) {
    return (
      <Checkbox {...face} name="_command" value={isCompleted ? 'task/reopen' : 'task/complete'} />
    );
  }
  // The button names the occurrence, so that the form's other buttons do not.
  return (
    <>
      <input type="hidden" name="_command" value="task/complete" />
      <Checkbox {...face} name="due" value={due ?? ''} />
    </>
  );
}

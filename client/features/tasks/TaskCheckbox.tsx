import type { ReactNode } from 'react';
import type { Task } from '../../domain/rows';
import { Checkbox } from '../../ui/Checkbox';

/** Submits the form that it is in, which must carry the `tid`. */
export function TaskCheckbox({ task }: { task: Task }): ReactNode {
  const isCompleted = task.completedAt !== null;
  return (
    <Checkbox
      checked={isCompleted}
      label={task.descr}
      name="_command"
      value={isCompleted ? 'task/reopen' : 'task/complete'}
    />
  );
}

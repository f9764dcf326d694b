import { weakMapMemoize } from '@reduxjs/toolkit';
import type { ReactNode } from 'react';
import { delaysAmong } from '../../domain/calendars/catchUp';
import { isEditable } from '../../domain/projects';
import { countOf } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import type { TaskTable } from '../../store/replica/taskTable';
import { selectCopy, selectProfile } from '../../store/selectors';
import { QuietButton } from '../../ui/Button';
import { CommandForm } from '../forms/CommandForm';
import styles from './CatchUp.module.css';

const countIn = weakMapMemoize(
  (tasks: TaskTable, zone: string, tid?: string) => delaysAmong(tasks, zone, tid).size,
);

/** After a task has slipped, offers to move what waits for it. Without `tid`, it covers the project. */
export function CatchUp({ pid, tid }: { pid: string; tid?: string }): ReactNode {
  const count = useAppSelector((state) => {
    const copy = selectCopy(state, pid);
    return copy && isEditable(copy.project)
      ? countIn(copy.tasks, selectProfile(state).zone, tid)
      : 0;
  });
  if (count === 0) return null;
  return (
    <CommandForm
      command="form/catchUp"
      args={{ pid, tid }}
      className={styles.catchUp}
      // The button goes once it has done its work.
      onSubmit={({ currentTarget }) =>
        currentTarget.closest<HTMLElement>('[data-pane], main')?.focus({ preventScroll: true })
      }
    >
      <QuietButton icon="alert" title="They begin before a task that they wait for is due">
        {`Push back ${countOf(count, 'waiting task')}`}
      </QuietButton>
    </CommandForm>
  );
}

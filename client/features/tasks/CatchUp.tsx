import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import { weakMapMemoize } from '@reduxjs/toolkit';
import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { planPushBack } from '../../domain/calendars/catchUp';
import { spanOf } from '../../domain/calendars/spans';
import { isWeekend } from '../../domain/dates/workdays';
import { readSubmission } from '../../domain/forms/submission';
import { newId } from '../../domain/ids';
import { listOf } from '../../domain/lists/lists';
import { isEditable } from '../../domain/projects';
import { pushBack } from '../../store/changes/pushBack';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import type { TaskTable } from '../../store/replica/taskTable';
import { selectCopy, selectProfile } from '../../store/selectors';
import { QuietButton } from '../../ui/Button';
import { CommandForm } from '../forms/CommandForm';
import styles from './CatchUp.module.css';

const findOffer = weakMapMemoize(
  (tasks: TaskTable, zone: string, from?: string, workdays?: boolean) => {
    const pushed = [...planPushBack(tasks, zone, { from, workdays }).values()];
    if (pushed.length === 0) return undefined;
    const reachesWeekend = pushed.some((task) => {
      const span = spanOf(task, zone);
      return span && (isWeekend(span.first) || isWeekend(span.last));
    });
    return {
      count: pushed.length,
      reachesWeekend,
      heldOpen: tasks.filter((task) => listOf(task) === 'open').length,
    };
  },
);

/** After a task has slipped, offers to move what waits for it. Without `tid`, it covers the project. */
export function CatchUp({ pid, tid }: { pid: string; tid?: string }): ReactNode {
  const { t } = useLingui();
  const [isOnWorkdays, setIsOnWorkdays] = useState(false);
  const dispatch = useAppDispatch();
  const copy = useAppSelector((state) => selectCopy(state, pid));
  const { zone } = useAppSelector(selectProfile);
  const offer = copy && isEditable(copy.project) && findOffer(copy.tasks, zone, tid);
  if (!offer) return null;
  const { count } =
    (isOnWorkdays && offer.reachesWeekend && findOffer(copy.tasks, zone, tid, true)) || offer;
  const onSubmit = (event: SyntheticEvent<HTMLFormElement>) => {
    event.preventDefault();
    const fields = [...new FormData(event.currentTarget)] as [string, string][];
    void dispatch(pushBack(pid, readSubmission(fields, newId())));
  };
  return (
    <CommandForm
      command="form/catchUp"
      args={{ pid, tid }}
      className={styles.catchUp}
      onSubmit={onSubmit}
    >
      <QuietButton icon="alert" title={t`They begin before the end of a task that they wait for`}>
        {/* A page that holds only some of the tasks cannot know how far the chain goes. */}
        {offer.heldOpen < copy.project.pending
          ? t`Push back the waiting tasks`
          : t`${plural(count, { one: 'Push back # waiting task', other: 'Push back # waiting tasks' })}`}
      </QuietButton>
      {offer.reachesWeekend && (
        <label>
          <input
            type="checkbox"
            name="_args"
            value={JSON.stringify({ workdays: true })}
            checked={isOnWorkdays}
            onChange={({ target }) => setIsOnWorkdays(target.checked)}
          />
          {t`Keep to working days`}
        </label>
      )}
    </CommandForm>
  );
}

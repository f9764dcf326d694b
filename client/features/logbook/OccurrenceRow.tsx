import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { formatDate, formatTime } from '../../domain/dates/wording';
import { wallAt } from '../../domain/dates/zones';
import type { Occurrence } from '../../domain/lists/logbook';
import { withoutAddresses } from '../../domain/values/links';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectProject, selectTask } from '../../store/selectors';
import { Checkbox } from '../../ui/Checkbox';
import { withIcon } from '../../ui/Icon';
import { Link } from '../../ui/Link';
import { CommandForm } from '../forms/CommandForm';
import { useCanEdit } from '../forms/useCanEdit';
import facts from '../tasks/TaskFacts.module.css';
import styles from '../tasks/TaskRow.module.css';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';

/** It looks like a task's row. Only a task's latest occurrence can be unticked, which takes its date back. */
export function OccurrenceRow({
  pid,
  tid,
  descr,
  due,
  doneAt,
  nextDue,
  repeat,
}: Occurrence): ReactNode {
  const { t } = useLingui();
  const address = useAddress();
  const calendar = useAppSelector(selectCalendar);
  const project = useAppSelector((state) => selectProject(state, pid)?.name);
  const task = useAppSelector((state) => selectTask(state, pid, tid));
  const canUntick =
    useCanEdit(pid) && task?.due === nextDue && task.repeat !== null && !task.completedAt;
  const args = { tid, due, repeat: repeat ?? task?.repeat, was: { due: nextDue } };
  return (
    <div className={styles.row}>
      <CommandForm command="task/rewind" args={args}>
        <Checkbox
          checked
          label={descr}
          priority={null}
          field={canUntick ? ['_command', 'task/rewind'] : undefined}
        />
        <Link className={styles.title} href={hrefOf(address, {}, tid)} data-in-place="">
          <bdi>{withoutAddresses(descr)}</bdi>
        </Link>
        <div className={facts.facts} data-passive>
          <span
            className={withIcon('repeat', facts.fact)}
          >{t`For ${{ date: formatDate(due, calendar) }}`}</span>
          <span className={withIcon('circleCheck', facts.fact)}>
            {formatTime(wallAt(Date.parse(doneAt), calendar.zone).time, calendar)}
          </span>
          <bdi className={facts.project}>{project}</bdi>
        </div>
      </CommandForm>
    </div>
  );
}

import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { partsOf } from '../../domain/dates/days';
import { formatLongDate, formatTime } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import type { Task } from '../../domain/rows';
import { withoutAddresses } from '../../domain/values/links';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { Link } from '../../ui/Link';
import { dropZone } from '../drag/dropZones';
import { useCanEdit } from '../forms/useCanEdit';
import { TaskCheckbox } from '../tasks/TaskCheckbox';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';
import styles from './Month.module.css';

const TASKS_SHOWN = 4;

export function DayCell({
  day,
  tasks,
  isOutside,
}: {
  day: string;
  tasks: Task[];
  isOutside: boolean;
}): ReactNode {
  const address = useAddress();
  const { tid: openTid } = useParams();
  const calendar = useAppSelector(selectCalendar);
  const selection = useAppSelector((state) => state.selection);
  const canEdit = useCanEdit(tasks[0]?.pid ?? '');
  const name = formatLongDate(day, calendar);
  const dayList = hrefOf(address, { view: undefined, month: undefined, due: day });

  return (
    <div
      className={styles.day}
      role="group"
      aria-label={name}
      data-outside={isOutside || undefined}
      {...dropZone({ day })}
    >
      <Link
        className={styles.date}
        href={dayList}
        aria-label={name}
        aria-current={day === calendar.today ? 'date' : undefined}
      >
        {partsOf(day).date}
      </Link>
      {tasks.slice(0, TASKS_SHOWN).map((task) => {
        const time = dueIn(task, calendar.zone)?.time;
        return (
          <form
            key={task.tid}
            method="post"
            className={styles.task}
            data-task={task.tid}
            data-selected={selection.includes(task.tid) || undefined}
            aria-current={task.tid === openTid || undefined}
          >
            <input type="hidden" name="tid" value={task.tid} />
            <TaskCheckbox task={task} canEdit={canEdit} />
            <Link href={hrefOf(address, {}, task.tid)} title={task.descr} data-in-place="">
              {time && <small>{`${formatTime(time, calendar)} `}</small>}
              <bdi>{withoutAddresses(task.descr)}</bdi>
            </Link>
          </form>
        );
      })}
      {tasks.length > TASKS_SHOWN && (
        <Link className={styles.more} href={dayList}>
          {`${tasks.length - TASKS_SHOWN} more`}
        </Link>
      )}
    </div>
  );
}

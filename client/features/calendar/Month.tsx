import { useEffect, type ReactNode } from 'react';
import { addMonths, monthGrid } from '../../domain/dates/days';
import { formatMonth, weekdayName } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import type { Project, Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectFilterContext } from '../../store/selectors';
import { ButtonLink } from '../../ui/Button';
import { IconLink } from '../../ui/IconButton';
import { AddTask } from '../quickAdd/AddTask';
import { defaultsFor } from '../quickAdd/defaults';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';
import { useTaskWindow } from '../views/useTaskWindow';
import { monthOf, monthWindow } from '../views/windows';
import { DayCell } from './DayCell';
import styles from './Month.module.css';

export function Month({ project: { pid } }: { project: Project }): ReactNode {
  const address = useAddress();
  const { options } = address;
  const calendar = useAppSelector(selectFilterContext);
  const month = monthOf(options, calendar);
  const days = monthGrid(month, calendar.weekStart);
  const { rows, next, missing, grow } = useTaskWindow(monthWindow(pid, options, calendar));
  // A month has no end to scroll to, so it fetches until it is whole.
  useEffect(() => {
    if (next !== null && !missing) grow();
  }, [next, missing, grow]);

  const byDay = new Map(days.map((day): [string, Task[]] => [day, []]));
  for (const { task } of rows) byDay.get(dueIn(task, calendar.zone)?.day ?? '')?.push(task);
  const due = calendar.today.startsWith(month) ? calendar.today : `${month}-01`;
  const monthLink = (offset: number) => hrefOf(address, { month: addMonths(month, offset) });

  return (
    <>
      <AddTask defaults={{ ...defaultsFor(pid, options, calendar), due }} />
      <div className={styles.top}>
        <h2 aria-live="polite">{formatMonth(month)}</h2>
        <IconLink icon="chevronLeft" label="Previous month" href={monthLink(-1)} data-in-place="" />
        <ButtonLink
          href={hrefOf(address, { month: undefined })}
          aria-label="Today’s month"
          data-in-place=""
        >
          Today
        </ButtonLink>
        <IconLink icon="chevronRight" label="Next month" href={monthLink(1)} data-in-place="" />
      </div>
      <div className={styles.weekdays} aria-hidden>
        {days.slice(0, 7).map((day) => (
          <span key={day}>{weekdayName(day).slice(0, 3)}</span>
        ))}
      </div>
      <div className={styles.grid} data-calendar>
        {[...byDay].map(([day, tasks]) => (
          <DayCell key={day} day={day} tasks={tasks} isOutside={!day.startsWith(month)} />
        ))}
      </div>
      {next !== null && (
        <p className={styles.note}>Not all tasks are shown. Open a day to see all of its own.</p>
      )}
    </>
  );
}

import { useLingui } from '@lingui/react/macro';
import { useMemo, type ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { entriesBetween, entriesByDay } from '../../domain/calendars/entries';
import { addMonths, monthGrid } from '../../domain/dates/days';
import { formatMonth, weekdayName } from '../../domain/dates/wording';
import type { Project } from '../../domain/rows';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { selectFilterContext } from '../../store/selectors';
import { useAltArrows } from '../focus/useAltArrows';
import { AddTask } from '../quickAdd/AddTask';
import { useDefaults } from '../quickAdd/useDefaults';
import { hrefOf } from '../views/address';
import { Pager } from '../views/Pager';
import { useAddress } from '../views/useAddress';
import { monthOf, monthWindow } from '../views/windows';
import { DayCell } from './DayCell';
import { useAddSpot } from './useAddSpot';
import { useCalendarTasks } from './useCalendarTasks';
import { nudgeByDays } from './weekKeys';
import styles from './Month.module.css';

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 };

/** Without a project, the month shows all of them. */
export function Month({ project }: { project?: Project }): ReactNode {
  const { t } = useLingui();
  const [address, navigate] = [useAddress(), useNavigate()];
  const { options } = address;
  const { tid: openTid } = useParams();
  const calendar = useAppSelector(selectFilterContext);
  const month = monthOf(options, calendar);
  const { tasks, isWhole } = useCalendarTasks(monthWindow(project?.pid, options, calendar));
  const byDay = useMemo(() => {
    const days = monthGrid(month, calendar.weekStart);
    return entriesByDay(entriesBetween(tasks, days[0] ?? '', days.at(-1) ?? '', calendar), days);
  }, [tasks, month, calendar]);
  const [spot, onClick] = useAddSpot();
  const due = calendar.today.startsWith(month) ? calendar.today : `${month}-01`;
  const defaults = useDefaults(project?.pid, due);
  const dispatch = useAppDispatch();
  const onKeyDown = useAltArrows((task, tids, { key }) => {
    const { action, day = due } = nudgeByDays(task, tids, STEPS[key] ?? 0, calendar.zone) ?? {};
    if (action) dispatch(action);
    // The page follows a task that would go out of sight.
    if (!byDay.has(day))
      void navigate(hrefOf(address, { day: undefined, month: day.slice(0, 7) }, openTid), {
        replace: true,
        preventScrollReset: true,
      });
    return true;
  });

  return (
    <>
      <AddTask defaults={defaults} />
      <Pager
        heading={formatMonth(month, calendar.language)}
        unit="month"
        turned={(steps) => ({ day: undefined, month: steps ? addMonths(month, steps) : undefined })}
      />
      <div className={styles.weekdays} aria-hidden>
        {[...byDay.keys()].slice(0, 7).map((day) => (
          <span key={day}>{weekdayName(day, calendar.language, 'short')}</span>
        ))}
      </div>
      <div className={styles.grid} data-calendar onClick={onClick} onKeyDown={onKeyDown}>
        {[...byDay].map(([day, entries]) => (
          <DayCell
            key={day}
            pid={project?.pid}
            day={day}
            entries={entries}
            isAdding={spot === day}
            isOutside={!day.startsWith(month)}
          />
        ))}
      </div>
      {!isWhole && (
        <p
          className={styles.note}
        >{t`Not all tasks are shown. Open a day to see all of its own.`}</p>
      )}
    </>
  );
}

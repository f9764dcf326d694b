import { plural } from '@lingui/core/macro';
import { Trans, useLingui } from '@lingui/react/macro';
import { useMemo, useRef, type ReactNode } from 'react';
import { useStore } from 'react-redux';
import { useNavigate, useParams } from 'react-router';
import { wallOf } from '../../domain/calendars/hours';
import { weekOf } from '../../domain/calendars/week';
import { addDays, partsOf, startOfWeek } from '../../domain/dates/days';
import { formatDate, formatLongDate, formatTime, weekdayName } from '../../domain/dates/wording';
import { useAppSelector } from '../../store/hooks';
import type { State } from '../../store/reducer';
import { selectFilterContext, selectProjects } from '../../store/selectors';
import type { AppStore } from '../../store/store';
import { IconLink } from '../../ui/IconButton';
import { Link } from '../../ui/Link';
import { isPhone } from '../../ui/picker/anchor';
import { dropZone } from '../drag/dropZones';
import { useDragSurface } from '../drag/surfaces';
import { AddTask } from '../quickAdd/AddTask';
import { useDefaults } from '../quickAdd/useDefaults';
import { hrefOf } from '../views/address';
import { Pager } from '../views/Pager';
import { useAddress } from '../views/useAddress';
import { useAltArrows } from '../focus/useAltArrows';
import { weekWindow } from '../views/windows';
import { AddHere } from './AddHere';
import { dayListOf } from './dayList';
import { useAddSpot } from './useAddSpot';
import { useCalendarTasks } from './useCalendarTasks';
import { weekSurface } from './weekDrag';
import { WeekEntry } from './WeekEntry';
import { WeekHours } from './WeekHours';
import { nudgeInWeek } from './weekKeys';
import clock from './clock.module.css';
import styles from './Week.module.css';

/** The hours before this are left out, unless a task is there or the user asks for them. */
const USUAL_FIRST_HOUR = 7;

/** Shows a week of all projects. A phone shows only the chosen day of it. */
export function Week(): ReactNode {
  const { t } = useLingui();
  const [address, navigate] = [useAddress(), useNavigate()];
  const { options } = address;
  const { tid: openTid } = useParams();
  const store = useStore<State>() as AppStore;
  const calendar = useAppSelector(selectFilterContext);
  const projects = useAppSelector(selectProjects);
  const selection = useAppSelector((state) => state.selection);
  const chosen = options.day ?? calendar.today;
  const defaults = useDefaults(undefined, chosen);
  const first = startOfWeek(chosen, calendar.weekStart);

  const { tasks, isWhole } = useCalendarTasks(weekWindow(options, calendar));
  const days = useMemo(() => weekOf(tasks, first, calendar), [tasks, first, calendar]);
  const starts = days.flatMap(({ blocks }) => blocks.map(({ from }) => Math.floor(from / 60)));
  const firstHour = options.hours ? 0 : Math.min(USUAL_FIRST_HOUR, ...starts);
  const setting = {
    address,
    calendar,
    selection,
    openTid,
    projects: new Map(projects.map((each) => [each.pid, each])),
  };
  const marked = (day: string) => ({ 'data-chosen': day === chosen || undefined });

  const [spot, onClick] = useAddSpot();
  const page = useRef<HTMLDivElement>(null);
  useDragSurface(page, weekSurface(store));

  const onKeyDown = useAltArrows((task, tids, event) => {
    const { action, day = chosen } = nudgeInWeek(task, tids, event, calendar.zone) ?? {};
    if (action) store.dispatch(action);
    // The page follows a task that would go out of sight.
    if (isPhone() ? day !== chosen : startOfWeek(day, calendar.weekStart) !== first)
      void navigate(hrefOf(address, { day }, openTid), { replace: true, preventScrollReset: true });
    requestAnimationFrame(() => document.activeElement?.scrollIntoView({ block: 'nearest' }));
    return true;
  });

  return (
    <>
      <AddTask defaults={defaults} />
      <Pager
        heading={`${formatDate(first, calendar)} – ${formatDate(addDays(first, 6), calendar)}`}
        unit="week"
        turned={(steps) => ({ day: steps ? addDays(chosen, 7 * steps) : undefined })}
      />
      <div ref={page} className={clock.clock} onClick={onClick} onKeyDown={onKeyDown} data-surface>
        <nav className={styles.names} aria-label={t`Days`}>
          {days.map(({ day, allDay, blocks }) => (
            <Link
              key={day}
              href={hrefOf(address, { day })}
              title={formatLongDate(day, calendar)}
              aria-current={day === calendar.today ? 'date' : undefined}
              data-busy={allDay.length + blocks.length > 0 || undefined}
              data-in-place="replace"
              {...marked(day)}
              {...dropZone({ day, movesStart: true })}
            >
              <span>{weekdayName(day, calendar.language, 'short')}</span> <b>{partsOf(day).date}</b>
            </Link>
          ))}
        </nav>
        <div className={styles.allDay}>
          <small>{t`all day`}</small>
          {days.map(({ day, allDay, hidden }) => (
            <div
              key={day}
              role="group"
              aria-label={formatLongDate(day, calendar)}
              data-all-day={day}
              {...marked(day)}
            >
              {allDay.map((entry) => (
                <WeekEntry key={entry.task.tid + entry.kind} entry={entry} setting={setting} />
              ))}
              {hidden > 0 && (
                <Link className={styles.more} href={dayListOf(address, undefined, day)}>
                  {t`${plural(hidden, { other: '# more' })}`}
                </Link>
              )}
              <Link
                className={styles.empty}
                href={hrefOf(address, { add: day })}
                aria-label={t`Add a task on ${{ day: formatLongDate(day, calendar) }}`}
                data-caption={t`+ Add`}
                data-in-place="replace"
              />
              {spot === day && <AddHere pid={undefined} day={day} time="" />}
            </div>
          ))}
        </div>
        <div className={styles.hours} data-hour={firstHour}>
          <div className={styles.times}>
            {Array.from({ length: 24 - firstHour }, (_, index) => (
              <small key={index}>
                {formatTime(wallOf(first, (firstHour + index) * 60).time, calendar)}
              </small>
            ))}
            {firstHour > 0 && (
              <IconLink
                icon="arrowUp"
                label={t`Show earlier hours`}
                href={hrefOf(address, { hours: 'all' }, openTid)}
                data-in-place="replace"
              />
            )}
          </div>
          {days.map(({ day, blocks }) => (
            <WeekHours
              key={day}
              day={day}
              firstHour={firstHour}
              blocks={blocks}
              setting={setting}
              isChosen={day === chosen}
              spot={spot}
            />
          ))}
        </div>
      </div>
      <p className={styles.note}>
        {!isWhole && <>{t`Not all tasks are shown.`} </>}
        <Trans>
          Dashed: a later occurrence of a repeat. Underlined: underway, and can be dragged into the
          hours to set time aside. Drag to move, drag an edge to change the length, and click an
          empty place to add. Alt with an arrow moves a task, and with Shift too changes its length.
        </Trans>
      </p>
    </>
  );
}

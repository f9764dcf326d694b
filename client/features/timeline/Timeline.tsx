import { msg } from '@lingui/core/macro';
import { Trans, useLingui } from '@lingui/react/macro';
import { useMemo, useRef, useState, type FocusEvent, type MouseEvent, type ReactNode } from 'react';
import { useStore } from 'react-redux';
import { useNavigate, useParams } from 'react-router';
import { selectorFor } from '../../dom/dataAttributes';
import { spanOf } from '../../domain/calendars/spans';
import { addDays } from '../../domain/dates/days';
import { formatMonth } from '../../domain/dates/wording';
import { isEditable } from '../../domain/projects';
import type { Project } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import type { State } from '../../store/reducer';
import { selectFilterContext, selectTask } from '../../store/selectors';
import type { AppStore } from '../../store/store';
import { Segmented } from '../../ui/Segmented';
import { useDragSurface } from '../drag/surfaces';
import { useOnChange } from '../navigation/useOnChange';
import { AddTask } from '../quickAdd/AddTask';
import { useDefaults } from '../quickAdd/useDefaults';
import { MoreTasks } from '../tasks/MoreTasks';
import { hrefOf } from '../views/address';
import { Pager } from '../views/Pager';
import { useAddress } from '../views/useAddress';
import { useAltArrows } from '../focus/useAltArrows';
import { useTaskWindow } from '../views/useTaskWindow';
import { timelineWindows } from '../views/windows';
import { Chart } from './Chart';
import { nudgeOnTimeline } from './moving';
import { firstDayToShow, scaleOf, widthOf, xOf } from './scale';
import { timelineSurface } from './timelineDrag';
import { timelineItems } from './timelineItems';
import { Undated } from './Undated';
import { showBarOf, useSight } from './useSight';
import styles from './Timeline.module.css';

const ZOOM_NAMES = { weeks: msg`Weeks`, months: msg`Months`, year: msg`Year` };

export function Timeline({ project }: { project: Project }): ReactNode {
  const { t } = useLingui();
  const address = useAddress();
  const { options } = address;
  const { tid: openTid } = useParams();
  const store = useStore<State>() as AppStore;
  const defaults = useDefaults(project.pid);
  const calendar = useAppSelector(selectFilterContext);
  const navigate = useNavigate();
  const { pid, sections } = project;
  const [dated, undated] = timelineWindows(pid, options, calendar);
  const { rows, next, missing, grow } = useTaskWindow(dated);
  const items = useMemo(
    () =>
      timelineItems(
        rows.map(({ task }) => task),
        { pid, sections },
      ),
    [rows, pid, sections],
  );

  // This is chosen once, so that the chart stays put while its bars are moved.
  const [usualDay] = useState(() =>
    firstDayToShow(
      rows.flatMap(({ task }) => spanOf(task, calendar.zone) ?? []),
      calendar.today,
    ),
  );
  const { day = usualDay, zoom } = options;
  const scale = useMemo(() => scaleOf(day, zoom), [day, zoom]);
  const chart = useRef<HTMLDivElement>(null);
  const sight = useSight(chart, scale);
  const dayInSight = addDays(sight.first, scale.before);
  const rewind = () => chart.current?.scrollTo({ left: 0 });
  useOnChange([scale], rewind);

  const surface = useRef<HTMLDivElement>(null);
  useDragSurface(surface, timelineSurface(store, scale));

  const onKeyDown = useAltArrows((task, tids, event) => {
    const action = nudgeOnTimeline(task, tids, event, dayInSight);
    if (!action) return false;
    store.dispatch(action);
    // The chart follows a bar that would leave it.
    const { first = day } =
      spanOf(selectTask(store.getState(), pid, task.tid) ?? task, calendar.zone) ?? {};
    if (first < scale.first || xOf(scale, first) >= widthOf(scale))
      void navigate(hrefOf(address, { day: first }, openTid), {
        replace: true,
        preventScrollReset: true,
      });
    requestAnimationFrame(() => showBarOf(document.activeElement));
    return true;
  });
  const zooms = ([undefined, 'months', 'year'] as const).map((each) => ({
    label: t(ZOOM_NAMES[each ?? 'weeks']),
    href: hrefOf(
      address,
      { zoom: each, day: dayInSight === usualDay ? undefined : dayInSight },
      openTid,
    ),
    isCurrent: each === zoom,
  }));
  // A link may lead to the address that is shown already, from which the user has scrolled away.
  const rewindOnLink = ({ target }: MouseEvent) =>
    (target as Element).closest(
      `a:not(${selectorFor('data-surface')} a), ${selectorFor('data-turns')}`,
    ) && rewind();

  return (
    <>
      <AddTask defaults={defaults} />
      <div onClick={rewindOnLink}>
        <Pager
          heading={formatMonth(dayInSight, calendar.language)}
          unit={zoom ?? 'weeks'}
          turned={(steps) => ({
            day: steps ? addDays(dayInSight, steps * scale.step) : calendar.today,
          })}
        >
          <Segmented label={t`Zoom`} choices={zooms} />
        </Pager>
      </div>
      <div
        className={styles.timeline}
        onKeyDown={onKeyDown}
        onClick={rewindOnLink}
        onFocus={({ target }: FocusEvent) => target.matches(':focus-visible') && showBarOf(target)}
        ref={surface}
        data-surface
      >
        <Chart
          project={project}
          query={dated.query}
          items={items}
          scale={scale}
          sight={sight}
          ref={chart}
        >
          {next !== null && (
            <MoreTasks
              key={next}
              href={hrefOf(address, { after: next })}
              isLoading={missing !== null}
              onReached={grow}
            />
          )}
          {next === null && items.length === 0 && (
            <p>
              <Trans>
                No task here has a date yet. Add one with a date, or drag one from “No date” onto a
                day.
              </Trans>
            </p>
          )}
        </Chart>
        <Undated window={undated} />
      </div>
      {isEditable(project) && (
        <p className={styles.hint}>
          <span>
            <Trans>
              Drag a bar or its ends, and its dot to a task that waits for it. Ctrl+click selects
              several. Press ? for the keys.
            </Trans>
          </span>
          <span>{t`Hold, then drag: a bar, an end, or the dot to link.`}</span>
        </p>
      )}
    </>
  );
}

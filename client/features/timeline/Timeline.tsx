import { useMemo, type FocusEvent, type ReactNode } from 'react';
import { useStore } from 'react-redux';
import { useParams } from 'react-router';
import { addDays } from '../../domain/dates/days';
import { formatMonth } from '../../domain/dates/wording';
import { isEditable } from '../../domain/projects';
import type { Project } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import type { State } from '../../store/reducer';
import { selectFilterContext } from '../../store/selectors';
import type { AppStore } from '../../store/store';
import { Segmented } from '../../ui/Segmented';
import { dragSurface } from '../drag/surfaces';
import { AddTask } from '../quickAdd/AddTask';
import { defaultsFor } from '../quickAdd/defaults';
import { CatchUp } from '../tasks/CatchUp';
import { MoreTasks } from '../tasks/MoreTasks';
import { hrefOf } from '../views/address';
import { Pager } from '../views/Pager';
import { useAddress } from '../views/useAddress';
import { useAltArrows } from '../views/useAltArrows';
import { useTaskWindow } from '../views/useTaskWindow';
import { timelineWindows } from '../views/windows';
import { Chart } from './Chart';
import { nudgeOnTimeline } from './moving';
import { scaleOf } from './scale';
import { timelineSurface } from './timelineDrag';
import { timelineItems } from './timelineItems';
import { Undated } from './Undated';
import styles from './Timeline.module.css';

export function Timeline({ project }: { project: Project }): ReactNode {
  const address = useAddress();
  const { options } = address;
  const { tid: openTid } = useParams();
  const store = useStore<State>() as AppStore;
  const calendar = useAppSelector(selectFilterContext);
  const { day = calendar.today, zoom } = options;
  const scale = useMemo(() => scaleOf(day, zoom), [day, zoom]);
  const [dated, undated] = timelineWindows(project.pid, options, calendar);

  const { rows, next, missing, grow } = useTaskWindow(dated);
  const { pid, sections } = project;
  const items = useMemo(
    () =>
      timelineItems(
        rows.map(({ task }) => task),
        { pid, sections },
      ),
    [rows, pid, sections],
  );

  const onKeyDown = useAltArrows((task, event) => {
    const { selection } = store.getState();
    const action = nudgeOnTimeline(
      task,
      selection.includes(task.tid) ? selection : [task.tid],
      event,
      day,
    );
    if (action) store.dispatch(action);
    requestAnimationFrame(() => showBarOf(document.activeElement));
    return action !== undefined;
  });
  const zooms = [undefined, 'months' as const].map((each) => ({
    label: each ? 'Months' : 'Weeks',
    href: hrefOf(address, { zoom: each }, openTid),
    isCurrent: each === zoom,
  }));

  return (
    <>
      <AddTask defaults={defaultsFor(project.pid, options, calendar)} />
      <Pager
        heading={formatMonth(day)}
        unit={zoom ?? 'weeks'}
        turned={(steps) => ({ day: steps ? addDays(day, steps * scale.step) : undefined })}
      >
        <CatchUp pid={pid} />
        <Segmented label="Zoom" choices={zooms} />
      </Pager>
      <div
        className={styles.timeline}
        onKeyDown={onKeyDown}
        onFocus={({ target }: FocusEvent) => target.matches(':focus-visible') && showBarOf(target)}
        {...dragSurface(timelineSurface(store, scale))}
      >
        <Chart project={project} query={dated.query} items={items} scale={scale}>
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
              No task here has a date yet. Drag one from below onto a day, or open it and give it a
              date.
            </p>
          )}
        </Chart>
        <Undated window={undated} />
      </div>
      {isEditable(project) && (
        <p className={styles.hint}>
          Drag a bar or its ends. Drag its dot to a task that waits for it. Alt+← and → move a bar.
          With Shift they move its due date, and Alt+Shift+↑ and ↓ its start.
        </p>
      )}
    </>
  );
}

function showBarOf(control: Element | null): void {
  const bar = control?.closest('[data-task]')?.querySelector('[data-handle=bar]');
  bar?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

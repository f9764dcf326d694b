import { useLingui } from '@lingui/react/macro';
import type { ReactNode, RefObject } from 'react';
import { useParams } from 'react-router';
import { spanOf, type Span } from '../../domain/calendars/spans';
import type { TaskQuery } from '../../domain/lists/taskQuery';
import { isEditable } from '../../domain/projects';
import type { Project } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { queryKey } from '../../store/replica/projectCopy';
import { selectCalendar } from '../../store/selectors';
import { dropZone } from '../drag/dropZones';
import { useIsHydrated } from '../navigation/useIsHydrated';
import { CatchUp } from '../tasks/CatchUp';
import type { ListItem } from '../tasks/listItems';
import { useIsPrinting } from '../tasks/useIsPrinting';
import { useLingering } from '../tasks/useLingering';
import { useAddress } from '../views/useAddress';
import { Arrows } from './Arrows';
import { Axis, Backdrop } from './Axis';
import { type Scale } from './scale';
import { TimelineRow, type Side } from './TimelineRow';
import type { Sight } from './useSight';
import styles from './Timeline.module.css';

interface Props {
  project: Project;
  query: TaskQuery;
  items: ListItem[];
  scale: Scale;
  sight: Sight;
  ref: RefObject<HTMLDivElement | null>;
  /** This stands under the last row. */
  children: ReactNode;
}

const RENDERED_ROWS = 80;

export function Chart({
  project,
  query,
  items: current,
  scale,
  sight,
  ref: chart,
  children,
}: Props): ReactNode {
  const { t } = useLingui();
  const { pid } = project;
  const address = useAddress();
  const { tid: openTid } = useParams();
  const calendar = useAppSelector(selectCalendar);
  const selection = useAppSelector((state) => state.selection);
  const items = useLingering(current, queryKey(query));

  const isPrinting = useIsPrinting();
  const isLong = useIsHydrated() && !isPrinting && items.length > RENDERED_ROWS;
  const start = isLong ? Math.min(sight.row, items.length - RENDERED_ROWS) : 0;
  const end = isLong ? start + RENDERED_ROWS : items.length;
  // Only the browser sets this style, since the Content-Security-Policy forbids it in the server's HTML.
  const margin = `calc(${start} * var(--row)) 0 calc(${items.length - end} * var(--row))`;

  const axis = { scale, today: calendar.today, weekStart: calendar.weekStart };

  return (
    <div ref={chart} className={styles.chart} data-chart data-color={project.color}>
      <div className={styles.sheet}>
        <Backdrop {...axis} />
        <div className={styles.head}>
          <div className={styles.name} data-chart-corner>
            <CatchUp pid={pid} />
          </div>
          <Axis {...axis} />
        </div>
        <div className={styles.rows} style={isLong ? { margin } : undefined}>
          <Arrows items={items} start={start} end={end} scale={scale} zone={calendar.zone} />
          <ul aria-label={t`Timeline`} data-ordered={query.sort === 'manual' ? pid : undefined}>
            {items.slice(start, end).map((item) =>
              item.kind === 'heading' ? (
                <li key={item.key} className={styles.row} {...dropZone(item.drop)}>
                  <h3 className={styles.name}>
                    <bdi>{item.content}</bdi>
                  </h3>
                </li>
              ) : (
                <TimelineRow
                  key={item.key}
                  task={item.task}
                  depth={item.depth}
                  address={address}
                  calendar={calendar}
                  scale={scale}
                  side={sideOf(spanOf(item.task, calendar.zone), sight)}
                  canEdit={isEditable(project)}
                  isLeaving={item.isLeaving}
                  isOpen={item.key === openTid}
                  isSelected={selection.includes(item.key)}
                />
              ),
            )}
          </ul>
        </div>
        <div className={styles.foot}>{children}</div>
      </div>
    </div>
  );
}

function sideOf(span: Span | null, sight: Sight): Side {
  return span && span.last < sight.first
    ? 'before'
    : span && span.first > sight.last
      ? 'after'
      : undefined;
}

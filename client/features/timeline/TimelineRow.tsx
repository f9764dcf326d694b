import { useLingui } from '@lingui/react/macro';
import { memo, type NamedExoticComponent } from 'react';
import { spanOf } from '../../domain/calendars/spans';
import { formatDate, type Calendar } from '../../domain/dates/wording';
import type { Task } from '../../domain/rows';
import { withoutAddresses } from '../../domain/values/links';
import { Icon, withIcon } from '../../ui/Icon';
import { Link } from '../../ui/Link';
import { SeenField } from '../forms/SeenField';
import { TaskCheckbox } from '../tasks/TaskCheckbox';
import { hrefOf, type Address } from '../views/address';
import { Bar } from './Bar';
import { widthOf, xOf, type Scale } from './scale';
import styles from './Timeline.module.css';

/** Says where a bar lies that is out of sight. */
export type Side = 'before' | 'after' | undefined;

interface Props {
  side: Side;
  task: Task;
  depth: number;
  address: Address;
  calendar: Calendar;
  scale: Scale;
  canEdit: boolean;
  isLeaving: true | undefined;
  isOpen: boolean;
  isSelected: boolean;
}

export const TimelineRow: NamedExoticComponent<Props> = memo(function TimelineRow(props: Props) {
  const { t } = useLingui();
  const { task, address, calendar, scale, side, canEdit } = props;
  const { tid, descr } = task;
  const span = spanOf(task, calendar.zone);
  if (!span) return null;
  const [from, to] = [formatDate(span.first, calendar), formatDate(span.last, calendar)];
  const days = !task.due
    ? t`From ${{ day: from }}`
    : !task.start
      ? t`Due ${{ day: to }}`
      : from === to
        ? to
        : `${from} – ${to}`;
  const isBlocked = task.openBlockers > 0 && !task.completedAt;
  const isOnChart = span.last >= scale.first && xOf(scale, span.first) < widthOf(scale);

  return (
    <li
      className={styles.row}
      data-task={tid}
      data-depth={props.depth || undefined}
      data-leaving={props.isLeaving}
      data-selected={props.isSelected || undefined}
      aria-current={props.isOpen || undefined}
    >
      <form method="post" className={styles.name}>
        <input type="hidden" name="tid" value={tid} />
        <SeenField tid={tid} />
        <TaskCheckbox task={task} canEdit={canEdit} isLeaving={props.isLeaving} />
        <Link
          href={hrefOf(address, {}, tid)}
          title={`${descr}\n${days}`}
          aria-description={isBlocked ? t`${days}, blocked` : days}
          data-in-place=""
        >
          <bdi>{withoutAddresses(descr)}</bdi>
          {isBlocked && <Icon name="lock" />}
        </Link>
      </form>
      {side && (
        <span className={styles.elsewhere}>
          <Link
            className={withIcon(side === 'before' ? 'chevronLeft' : 'chevronRight')}
            href={hrefOf(address, { day: span.first })}
            tabIndex={-1}
            data-in-place=""
            data-turns
          >
            {days}
          </Link>
        </span>
      )}
      {isOnChart && <Bar task={task} span={span} scale={scale} canEdit={canEdit} />}
    </li>
  );
});

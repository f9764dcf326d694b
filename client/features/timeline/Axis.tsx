import { Fragment, memo, type NamedExoticComponent } from 'react';
import { addDays, addMonths, partsOf, startOfWeek, weekdayOf } from '../../domain/dates/days';
import { formatMonth } from '../../domain/dates/wording';
import { useAppSelector } from '../../store/hooks';
import { selectLanguage } from '../../store/selectors';
import { widthOf, xOf, type Scale } from './scale';
import styles from './Drawing.module.css';

interface Props {
  scale: Scale;
  today: string;
  weekStart: string;
}

const daysOf = ({ first, days }: Scale) =>
  Array.from({ length: days }, (_, index) => addDays(first, index));
const hasRoomForDays = ({ dayWidth }: Scale) => dayWidth > 20;
const hasRoomForWeeks = ({ dayWidth }: Scale) => dayWidth > 5;

/** Names the months, and the days or the weeks. */
export const Axis: NamedExoticComponent<Props> = memo(function Axis({
  scale,
  today,
  weekStart,
}: Props) {
  const language = useAppSelector(selectLanguage);
  const days = daysOf(scale);
  const isNearMonthEnd = (day: string) => xOf(scale, `${addMonths(day, 1)}-01`) < 70;
  const months = days.filter((day, index) =>
    index === 0 ? !isNearMonthEnd(day) : day.endsWith('-01'),
  );
  const numbered = hasRoomForDays(scale)
    ? days
    : days.filter((day) => hasRoomForWeeks(scale) && startOfWeek(day, weekStart) === day);
  return (
    <svg className={styles.axis} width={widthOf(scale)} height={44} aria-hidden>
      {months.map((day) => (
        <text key={day} className={styles.month} x={xOf(scale, day) + 6} y={16}>
          {formatMonth(day, language, 'short')}
        </text>
      ))}
      {numbered.map((day) => (
        <text
          key={day}
          className={day === today ? styles.todayNumber : styles.number}
          x={xOf(scale, day) + scale.dayWidth / 2}
          y={36}
          data-day={day}
        >
          {partsOf(day).date}
        </text>
      ))}
    </svg>
  );
});

/** Shades the weekends, and marks each new month and today. */
export const Backdrop: NamedExoticComponent<Props> = memo(function Backdrop({
  scale,
  today,
}: Props) {
  const days = daysOf(scale);
  const line = (x: number) => ({ x1: x, x2: x, y2: '100%' });
  return (
    <svg className={styles.backdrop} width={widthOf(scale)} aria-hidden>
      {days.map((day) => (
        <Fragment key={day}>
          {weekdayOf(day) === 6 && hasRoomForWeeks(scale) && (
            <rect x={xOf(scale, day)} width={2 * scale.dayWidth} height="100%" />
          )}
          {day.endsWith('-01') && <line {...line(xOf(scale, day))} />}
        </Fragment>
      ))}
      <line className={styles.today} {...line(xOf(scale, today) + scale.dayWidth / 2)} />
    </svg>
  );
});

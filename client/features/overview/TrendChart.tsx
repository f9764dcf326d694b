import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { formatDate, type Calendar } from '../../domain/dates/wording';
import type { TrendPoint } from '../../domain/tasks/trend';
import { formatCount } from '../../domain/values/text';
import styles from './Overview.module.css';

const GRID_LINES = 4;
const DAYS_BETWEEN_LABELS = 21;

/** The lines stretch with the page. The labels are HTML, so that they do not. */
export function TrendChart({
  trend,
  calendar,
}: {
  trend: TrendPoint[];
  calendar: Calendar;
}): ReactNode {
  const { t } = useLingui();
  const step = roundedUp(Math.max(...trend.flatMap(({ open, done }) => [open, done])) / GRID_LINES);
  const levels = Array.from({ length: GRID_LINES + 1 }, (_, index) => (GRID_LINES - index) * step);
  const heightOf = (count: number) => Math.round(1000 - (1000 * count) / (GRID_LINES * step));
  const lineOf = (series: 'open' | 'done') =>
    trend.map((point, x) => `${x},${heightOf(point[series])}`).join(' ');
  const weeks = trend.filter((_, index) => index % 7 === 0).reverse();
  const openLabel = t({ message: 'Open', context: 'state of tasks' });

  return (
    <figure className={styles.chart}>
      <figcaption>
        <h2>{t`The last 12 weeks`}</h2>
        <span className={styles.open}>{openLabel}</span>
        <span className={styles.done}>{t`Completed`}</span>
      </figcaption>
      <div className={styles.levels} aria-hidden>
        {levels.map((level) => (
          <span key={level}>{formatCount(level, calendar.language)}</span>
        ))}
      </div>
      <svg
        viewBox={`0 0 ${trend.length - 1} 1000`}
        preserveAspectRatio="none"
        role="img"
        aria-label={t`Open and completed tasks over time`}
      >
        <path d={levels.map((level) => `M0 ${heightOf(level)}H${trend.length - 1}`).join('')} />
        <polyline className={styles.done} points={lineOf('done')} />
        <polyline className={styles.open} points={lineOf('open')} />
      </svg>
      <div className={styles.days} aria-hidden>
        {trend.map(
          ({ day }, index) =>
            index % DAYS_BETWEEN_LABELS === 0 && <span key={day}>{formatDate(day, calendar)}</span>,
        )}
      </div>
      <details>
        <summary>{t`Show as a table`}</summary>
        <table>
          <thead>
            <tr>
              <th>{t`Day`}</th>
              <th>{openLabel}</th>
              <th>{t`Completed`}</th>
            </tr>
          </thead>
          <tbody>
            {weeks.map(({ day, open, done }) => (
              <tr key={day}>
                <td>{formatDate(day, calendar)}</td>
                <td>{formatCount(open, calendar.language)}</td>
                <td>{formatCount(done, calendar.language)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </figure>
  );
}

/** Rounds up to a whole number with one significant digit. */
function roundedUp(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(Math.max(1, value)));
  return Math.max(1, Math.ceil(value / unit) * unit);
}

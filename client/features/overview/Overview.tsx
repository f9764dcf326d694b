import { useLingui } from '@lingui/react/macro';
import { useMemo, type ReactNode } from 'react';
import type { Project } from '../../domain/rows';
import { trendOf } from '../../domain/tasks/trend';
import { formatCount } from '../../domain/values/text';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { loadTrend } from '../../store/replica/loading';
import { isWhole } from '../../store/replica/ranges';
import { selectCalendar, selectCopy } from '../../store/selectors';
import { selectIsOffline } from '../../store/session/connection';
import { useOnChange } from '../navigation/useOnChange';
import styles from './Overview.module.css';
import { TrendChart } from './TrendChart';

export function Overview({
  project: { pid, pending, done, seq },
}: {
  project: Project;
}): ReactNode {
  const { t, i18n } = useLingui();
  const dispatch = useAppDispatch();
  const calendar = useAppSelector(selectCalendar);
  const copy = useAppSelector((state) => selectCopy(state, pid));
  const isOffline = useAppSelector(selectIsOffline);
  useOnChange([seq, isOffline, calendar.today], () => void dispatch(loadTrend(pid)));

  const trend = useMemo(() => {
    if (!copy || !Object.values(copy.ranges).every(isWhole)) return copy?.trend;
    const tasks = copy.tasks.filter(({ deletedAt }) => !deletedAt);
    return trendOf(tasks, calendar.today, calendar.zone);
  }, [copy, calendar]);

  const thisWeek = trend && (trend.at(-1)?.done ?? 0) - (trend.at(-8)?.done ?? 0);
  const figures = {
    [t({ message: 'Open', context: 'state of tasks' })]: formatCount(pending, calendar.language),
    [t`Completed`]: formatCount(done, calendar.language),
    [t`Progress`]: i18n.number(Math.floor((100 * done) / (pending + done || 1)) / 100, {
      style: 'percent',
    }),
    [t`Completed in 7 days`]:
      thisWeek === undefined ? '–' : formatCount(thisWeek, calendar.language),
  };
  return (
    <>
      <dl className={styles.figures}>
        {Object.entries(figures).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {trend && pending + done > 0 ? (
        <TrendChart trend={trend} calendar={calendar} />
      ) : (
        <p className={styles.note}>
          {pending + done > 0
            ? t`The chart will load when you are back online.`
            : t`Add some tasks, and their progress will be charted here.`}
        </p>
      )}
    </>
  );
}

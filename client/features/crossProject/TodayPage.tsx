import { useMemo, type ReactNode } from 'react';
import { formatLongDate, type Calendar } from '../../domain/dates/wording';
import { compileCondition } from '../../domain/lists/conditions';
import { OVERDUE } from '../../domain/lists/dayOrder';
import { isDueBefore } from '../../domain/lists/namedConditions';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { GroupHeading } from '../tasks/GroupHeading';
import type { Grouping } from '../tasks/listItems';
import { useAddress } from '../views/useAddress';
import { CrossProjectPage } from './CrossProjectPage';
import { DayHeading } from './DayHeading';
import { Reschedule } from './Reschedule';
import { useDayOrder } from './useDayOrder';

export function TodayPage(): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const dayOrder = useDayOrder();
  const isSorted = useAddress().options.sort !== undefined;
  const grouping = useMemo(
    () => ({ ...byLateness(calendar), ...(isSorted ? { isMixed: true } : dayOrder) }),
    [calendar, dayOrder, isSorted],
  );
  return (
    <CrossProjectPage
      kind="today"
      heading="Today"
      text={formatLongDate(calendar.today, calendar)}
      due={calendar.today}
      grouping={grouping}
      empty="Nothing is due today. Add a task, or look ahead in Upcoming."
    />
  );
}

function byLateness({ today, zone }: Calendar): Grouping {
  const isDueEarlier = compileCondition(isDueBefore(today), zone);
  return {
    keyOf: (task) => (isDueEarlier(task) ? OVERDUE : today),
    orderOf: (key) => (key === OVERDUE ? '' : key),
    standing: [today],
    dropOn: (key) => (key === today ? { day: today, keepsStarted: true } : undefined),
    heading(key, tasks, isWhole) {
      const count = isWhole ? tasks.length : undefined;
      if (key === today) return <DayHeading day={today} name="Today" count={count} />;
      const open = tasks.filter(({ completedAt }) => !completedAt);
      return (
        <GroupHeading
          name={open.length > 0 ? 'Overdue' : 'Earlier'}
          count={count}
          isUrgent={open.length > 0}
        >
          <Reschedule tasks={open} day={today} />
        </GroupHeading>
      );
    },
  };
}

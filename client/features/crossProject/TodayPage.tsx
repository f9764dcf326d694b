import { useMemo, type ReactNode } from 'react';
import { formatLongDate, type Calendar } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { GroupHeading } from '../tasks/GroupHeading';
import type { Grouping } from '../tasks/listItems';
import { CrossProjectPage } from './CrossProjectPage';
import { Reschedule } from './Reschedule';

export function TodayPage(): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const grouping = useMemo(() => byLateness(calendar), [calendar]);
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
  return {
    keyOf: (task) => ((dueIn(task, zone)?.day ?? today) < today ? 'overdue' : 'today'),
    orderOf: (key) => key,
    standing: ['today'],
    dropOn: (key) => (key === 'today' ? { day: today } : undefined),
    heading(key, tasks, isWhole) {
      const count = isWhole ? tasks.length : undefined;
      if (key === 'today') return <GroupHeading name="Today" count={count} />;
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

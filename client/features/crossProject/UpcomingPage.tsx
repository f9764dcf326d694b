import { useMemo, type ReactNode } from 'react';
import { addDays, daysBetween } from '../../domain/dates/days';
import { formatDate, formatDay, weekdayName, type Calendar } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { GroupHeading } from '../tasks/GroupHeading';
import type { Grouping } from '../tasks/listItems';
import { CrossProjectPage } from './CrossProjectPage';

export function UpcomingPage(): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const grouping = useMemo(() => byDay(calendar), [calendar]);
  return (
    <CrossProjectPage
      kind="upcoming"
      heading="Upcoming"
      due={addDays(calendar.today, 1)}
      grouping={grouping}
      empty="Nothing is planned. Give a task a date, and it will appear here."
    />
  );
}

function byDay(calendar: Calendar): Grouping {
  return {
    keyOf: (task) => dueIn(task, calendar.zone)?.day ?? '',
    orderOf: (day) => day,
    standing: [1, 2, 3, 4, 5, 6, 7].map((offset) => addDays(calendar.today, offset)),
    dropOn: (day) => ({ day }),
    heading: (day) => (
      <GroupHeading
        name={formatDay(day, calendar)}
        note={daysBetween(calendar.today, day) < 7 ? formatDate(day, calendar) : weekdayName(day)}
      />
    ),
  };
}

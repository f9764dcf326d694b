import { useLingui } from '@lingui/react/macro';
import { useMemo, type ReactNode } from 'react';
import { shallowEqual } from 'react-redux';
import { addDays, isDay } from '../../domain/dates/days';
import { formatLongDate, type Calendar } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import { UPCOMING_ID } from '../../domain/people/profile';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { CALENDARS } from '../calendar/calendars';
import type { Grouping } from '../tasks/listItems';
import { UPCOMING_VIEWS, viewAmong } from '../views/address';
import { useAddress } from '../views/useAddress';
import { useRememberView } from '../views/useRememberView';
import { ViewSwitch } from '../views/ViewSwitch';
import { CrossProjectPage } from './CrossProjectPage';
import { DayHeading } from './DayHeading';
import { useDayOrder } from './useDayOrder';

export function UpcomingPage(): ReactNode {
  const { t } = useLingui();
  const calendar = useAppSelector(selectCalendar);
  const dayOrder = useDayOrder();
  const { options } = useAddress();
  // A day's add box, and the draft in it, can be reached only through the day's heading.
  // That holds for today too, since a draft is set aside only once its day has passed.
  const inUse = useAppSelector(
    ({ drafts }) =>
      [
        options.add ?? '',
        ...Object.keys(drafts).map((key) => key.replace(/^add:|\/descr$/g, '')),
      ].filter((place) => isDay(place) && place >= calendar.today),
    shallowEqual,
  );
  const grouping = useMemo(
    () => ({ ...byDay(calendar, inUse), ...dayOrder }),
    [calendar, inUse, dayOrder],
  );
  useRememberView(UPCOMING_ID, { view: options.view });
  const view = viewAmong(UPCOMING_VIEWS, options);
  const View = view === 'list' ? undefined : CALENDARS[view];
  return (
    <CrossProjectPage
      views={<ViewSwitch views={UPCOMING_VIEWS} />}
      calendar={View && <View />}
      kind="upcoming"
      heading={t`Upcoming`}
      due={addDays(calendar.today, 1)}
      grouping={grouping}
      empty={t`Nothing is planned. Give a task a date, and it will appear here.`}
    />
  );
}

function byDay(calendar: Calendar, inUse: string[]): Omit<Grouping, 'dropOn'> {
  return {
    keyOf: (task) => dueIn(task, calendar.zone)?.day ?? '',
    orderOf: (day) => day,
    standing: [...[1, 2, 3, 4, 5, 6, 7].map((offset) => addDays(calendar.today, offset)), ...inUse],
    heading: (day, tasks, isWhole) => (
      <DayHeading
        day={day}
        name={formatLongDate(day, calendar)}
        count={isWhole ? tasks.length : undefined}
      />
    ),
  };
}

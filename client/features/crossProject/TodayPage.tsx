import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import { useMemo, type ReactNode } from 'react';
import { formatLongDate, type Calendar } from '../../domain/dates/wording';
import { compileCondition } from '../../domain/lists/conditions';
import { OVERDUE } from '../../domain/lists/dayOrder';
import { isDueBefore } from '../../domain/lists/namedConditions';
import { word } from '../../domain/messages/i18n';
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
  const { t } = useLingui();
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
      heading={t`Today`}
      text={formatLongDate(calendar.today, calendar)}
      due={calendar.today}
      grouping={grouping}
      empty={t`Nothing is due today. Add a task, or look ahead in Upcoming.`}
    />
  );
}

function byLateness({ today, zone, language }: Calendar): Grouping {
  const isDueEarlier = compileCondition(isDueBefore(today), zone);
  return {
    keyOf: (task) => (isDueEarlier(task) ? OVERDUE : today),
    orderOf: (key) => (key === OVERDUE ? '' : key),
    standing: [today],
    dropOn: (key) => (key === today ? { day: today, keepsStarted: true } : undefined),
    heading(key, tasks, isWhole) {
      const count = isWhole ? tasks.length : undefined;
      if (key === today)
        return <DayHeading day={today} name={word(language, msg`Today`)} count={count} />;
      const open = tasks.filter(({ completedAt }) => !completedAt);
      return (
        <GroupHeading
          name={word(language, open.length > 0 ? msg`Overdue` : msg`Earlier`)}
          count={count}
          isUrgent={open.length > 0}
        >
          <Reschedule tasks={open} day={today} />
        </GroupHeading>
      );
    },
  };
}

import { useMemo } from 'react';
import { isEqual } from '../../domain/commands/changes';
import { inDayOrder, orderOfDay } from '../../domain/lists/dayOrder';
import { useAppSelector } from '../../store/hooks';
import { selectProfile } from '../../store/selectors';
import type { Grouping } from '../tasks/listItems';

export type DayOrder = Pick<Grouping, 'arrange' | 'dropOn'>;

/** Returns the part of a grouping by day that lets the user order each day by hand. */
export function useDayOrder(): DayOrder {
  const dayOrders = useAppSelector((state) => selectProfile(state).dayOrders, isEqual);
  return useMemo(
    () => ({
      arrange: (day, tasks) => inDayOrder(tasks, orderOfDay({ dayOrders }, day)),
      dropOn: (day) => ({ day, isOrdered: true }),
    }),
    [dayOrders],
  );
}

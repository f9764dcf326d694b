import type { ReactNode } from 'react';
import { formatAgo, formatMoment } from '../../domain/dates/ago';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';

export function Ago({ at }: { at: string }): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const now = useAppSelector((state) => state.session.now);
  return (
    <time dateTime={at} title={formatMoment(at, calendar)}>
      {formatAgo(at, now, calendar)}
    </time>
  );
}

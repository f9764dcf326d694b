import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { daysBetween, startOfWeek } from '../../domain/dates/days';
import { formatShortDate } from '../../domain/dates/wording';
import type { WallTime } from '../../domain/dates/zones';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { IconLink } from '../../ui/IconButton';
import { AddTask } from '../quickAdd/AddTask';
import { useDefaults } from '../quickAdd/useDefaults';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';
import styles from './AddHere.module.css';

interface Props extends WallTime {
  pid: string | undefined;
  duration?: number | undefined;
}

/** The box that opens where an empty place of a calendar was clicked. It lies over its parent. */
export function AddHere({ pid, day, time, duration }: Props): ReactNode {
  const { t } = useLingui();
  const [address, navigate] = [useAddress(), useNavigate()];
  const calendar = useAppSelector(selectCalendar);
  const closed = hrefOf(address, {}, useParams().tid);
  const spot = { due: day, dueTime: time || undefined, duration };
  const defaults = { ...useDefaults(pid), ...spot, isDayChosen: true as const };
  const isNearRightEdge = daysBetween(startOfWeek(day, calendar.weekStart), day) > 3;

  return (
    <div
      className={styles.add}
      data-align={isNearRightEdge ? 'end' : undefined}
      onKeyDown={({ key, defaultPrevented }) => {
        if (key === 'Escape' && !defaultPrevented)
          void navigate(closed, { replace: true, preventScrollReset: true });
      }}
    >
      <AddTask
        defaults={defaults}
        drafts="add:calendar"
        spot={spot}
        label={t`Add to ${{ day: formatShortDate(day, calendar) }}`}
        look="open"
        next={closed}
        staysInPlace
        autoFocus
      />
      <IconLink icon="close" label={t`Stop adding`} href={closed} data-in-place="replace" />
    </div>
  );
}

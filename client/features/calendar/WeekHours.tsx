import { useLingui } from '@lingui/react/macro';
import { memo, useRef, type PointerEvent, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { readData } from '../../dom/dataAttributes';
import type { Block } from '../../domain/calendars/blocks';
import { minutesFrom, wallOf } from '../../domain/calendars/hours';
import { formatLongDate } from '../../domain/dates/wording';
import { minutesOf } from '../../domain/dates/zones';
import { useAppSelector } from '../../store/hooks';
import { selectWallClock } from '../../store/selectors';
import { Link } from '../../ui/Link';
import { hrefOf, type Address } from '../views/address';
import { AddHere } from './AddHere';
import { clockProps } from './clockProps';
import { WeekEntry, type EntrySetting } from './WeekEntry';
import styles from './Week.module.css';

interface Props {
  day: string;
  firstHour: number;
  blocks: Block[];
  setting: EntrySetting;
  isChosen: boolean;
  /** The day and time whose add box is open. */
  spot: string | undefined;
}

/** One day's column of hours. */
export function WeekHours({ day, firstHour, blocks, setting, isChosen, spot }: Props): ReactNode {
  const { t } = useLingui();
  const { address, calendar } = setting;
  const now = useAppSelector(selectWallClock);
  const [addDay, addTime, addLength] = spot?.split('T') ?? [];
  const isNowShown = now.day === day && minutesOf(now.time) >= firstHour * 60;
  return (
    <div
      className={styles.column}
      role="group"
      aria-label={t`Hours of ${{ day: formatLongDate(day, calendar) }}`}
      data-hours={day}
      data-chosen={isChosen || undefined}
    >
      <EmptyPlaces address={address} day={day} firstHour={firstHour} zone={calendar.zone} />
      {blocks.map((block) => (
        <WeekEntry
          // The focus must not stay on a block that has become the rest of the day before.
          key={`${block.entry.task.tid} ${block.entry.kind} ${block.entry.day}`}
          entry={block.entry}
          block={block}
          setting={setting}
        />
      ))}
      {isNowShown && <div className={styles.now} {...clockProps(minutesOf(now.time))} />}
      {addDay === day && addTime && (
        <div className={styles.adding} {...clockProps(minutesOf(addTime))}>
          <AddHere
            key={addTime}
            pid={undefined}
            day={day}
            time={addTime}
            duration={addLength ? Number(addLength) : undefined}
          />
        </div>
      )}
    </div>
  );
}

/** Each half hour is a link that adds a task there. The keyboard adds to the day, and types the time. */
const EmptyPlaces = memo(function EmptyPlaces({
  address,
  day,
  firstHour,
  zone,
}: {
  address: Address;
  day: string;
  firstHour: number;
  zone: string;
}) {
  const times = Array.from(
    { length: (24 - firstHour) * 2 },
    (_, index) => wallOf(day, firstHour * 60 + index * 30).time,
  );
  const navigate = useNavigate();
  const pressed = useRef<string>(undefined);
  const timeAt = ({ target }: PointerEvent) => readData(target as Element, 'data-time');
  function press(event: PointerEvent) {
    pressed.current = timeAt(event);
    // The button may be released outside this day.
    addEventListener('pointerup', () => (pressed.current = undefined), { once: true });
  }
  // A mouse that is drawn over several half hours adds a task of that length.
  function addStretch(event: PointerEvent) {
    const [from, to] = [pressed.current, timeAt(event)].sort();
    if (!from || !to || from === to) return;
    const length = minutesFrom({ day, time: from }, wallOf(day, minutesOf(to) + 30), zone);
    // Hours that the clocks skip take no time.
    const add = `${day}T${from}T${Math.max(length, 30)}`;
    void navigate(hrefOf(address, { add }), { replace: true, preventScrollReset: true });
  }
  return (
    <div className={styles.places} aria-hidden onPointerDown={press} onPointerUp={addStretch}>
      {times.map((time) => (
        <Link
          key={time}
          href={hrefOf(address, { add: `${day}T${time}` })}
          tabIndex={-1}
          draggable={false}
          data-time={time}
          data-in-place="replace"
        />
      ))}
    </div>
  );
});

import { useLingui } from '@lingui/react/macro';
import { useState, type ReactNode } from 'react';
import { matching } from '../../domain/lists/search';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectWallClock } from '../../store/selectors';
import { Chip } from '../../ui/Chip';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { wordPicker } from '../fields/field';
import { DUE_TIME, shownDue } from '../fields/scheduleFields';
import { usePickerText } from '../forms/usePickerText';
import { describeChange } from './describeChange';
import styles from './Pickers.module.css';
import type { PickerProps, ScheduleChange } from './target';
import { useReadSchedule } from './useReadSchedule';

const MORNING = '07:00';
const HALF_HOURS = Array.from(
  { length: 48 },
  (_, index) => `${String(Math.floor(index / 2)).padStart(2, '0')}:${index % 2 ? '30' : '00'}`,
);

const nameOf = (zone: string) => zone.replaceAll('_', ' ');

/** Times are in the user's own zone, unless they choose another for this one. */
export function TimePicker({ target, finish }: PickerProps): ReactNode {
  const { t } = useLingui();
  const [text, setText] = usePickerText();
  const calendar = useAppSelector(selectCalendar);
  const now = useAppSelector(selectWallClock);
  const read = useReadSchedule();
  const [zone, setZone] = useState(calendar.zone);
  // The city has a text of its own, so that a typed time outlasts the choice of its zone.
  const [city, setCity] = useState<string>();
  const isChoosingZone = city !== undefined;
  const { dueZone } = target.values;
  const shown = shownDue(target.values, zone);

  const timeChoice = (change: ScheduleChange): Choice => ({
    icon: DUE_TIME.icon,
    ...describeChange(change, change.due, undefined, calendar),
    isCurrent: change.dueTime === shown?.time,
    // In another zone the task may be on another day, and that is the day which is meant.
    pick: () => finish(() => target.schedule({ ...change, dueZone: zone, shownIn: zone })),
  });
  const noTime: Choice = {
    icon: 'none',
    text: t(DUE_TIME.none),
    pick: () => finish(() => target.set(DUE_TIME, null)),
  };
  const typed = read(`at ${text.replace(/^(\d\d?)(\d\d)(?!\d)/, '$1:$2')}`);
  // Today's list starts with the times that are still to come.
  const first = (shown?.day ?? now.day) === now.day ? now.time : MORNING;
  const usual = HALF_HOURS.toSorted((a, b) => Number(a < first) - Number(b < first));
  const isOdd = shown?.time && !HALF_HOURS.includes(shown.time);
  const listed = [
    ...(shown?.time ? [noTime] : []),
    ...[...(isOdd ? [shown.time] : []), ...usual].map((dueTime) => timeChoice({ dueTime })),
  ];
  const times = typed?.dueTime ? [timeChoice(typed)] : matching(listed, text);

  const zoneChoices = () =>
    [
      ...new Set([
        calendar.zone,
        dueZone ?? calendar.zone,
        'UTC',
        ...Intl.supportedValuesOf('timeZone'),
      ]),
    ].map((each): Choice => ({
      icon: 'globe',
      text: nameOf(each),
      isCurrent: each === zone,
      pick() {
        setZone(each);
        setCity(undefined);
      },
    }));

  return (
    <>
      <ChoiceList
        icon={isChoosingZone ? 'globe' : DUE_TIME.icon}
        {...(isChoosingZone ? { prompt: t(DUE_TIME.words.zonePrompt) } : wordPicker(DUE_TIME, t))}
        text={city ?? text}
        onText={isChoosingZone ? setCity : setText}
        choices={isChoosingZone ? matching(zoneChoices(), city) : times}
      />
      <div className={styles.footer}>
        <Chip
          icon="globe"
          title={t(DUE_TIME.words.zone)}
          isSet={zone !== calendar.zone}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => setCity(isChoosingZone ? undefined : '')}
        >
          {nameOf(zone)}
        </Chip>
      </div>
    </>
  );
}

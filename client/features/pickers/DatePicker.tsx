import type { ReactNode } from 'react';
import { formatDay, formatDuration, formatTime } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import { matching } from '../../domain/lists/search';
import { nextDayAt } from '../../domain/quickAdd/newTask';
import { useAppSelector } from '../../store/hooks';
import type { Picker } from '../../store/screen/overlay';
import { selectCalendar, selectWallClock } from '../../store/selectors';
import { Chip } from '../../ui/Chip';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { usePickerText } from '../forms/usePickerText';
import { dayChoices, weekdayChoices } from './dayChoices';
import { selectDayCounts } from './dayCounts';
import { describeChange } from './describeChange';
import { MonthGrid } from './MonthGrid';
import styles from './Pickers.module.css';
import type { PickerProps, ScheduleChange } from './target';
import { useReadSchedule } from './useReadSchedule';

export function DatePicker({ target, finish, open }: PickerProps): ReactNode {
  const [text, setText] = usePickerText();
  const calendar = useAppSelector(selectCalendar);
  const clock = useAppSelector(selectWallClock).time;
  const counts = useAppSelector(selectDayCounts);
  const { due = null, dueTime = null, dueZone = null, repeat, start, duration } = target.values;
  const shown = dueIn({ due, dueTime, dueZone }, calendar.zone);
  const apply = (change: ScheduleChange) => finish(() => target.schedule(change));

  const typed = useReadSchedule('parseAskedDate')(text);
  const plan = typed?.due === null ? null : typed;
  // A picked day replaces only the typed one, and pulls a later start along. No date leaves the length.
  const pickDay = (day: string | null) =>
    apply({
      ...(day ? plan : plan?.duration && { duration: plan.duration }),
      due: day,
      ...(day && plan?.start && plan.start > day && { start: day }),
    });
  const completions = (pick: typeof pickDay) =>
    text.trim()
      ? matching(
          [...dayChoices(calendar, shown?.day, pick), ...weekdayChoices(calendar, pick)],
          text,
        )
      : undefined;
  // The next picker builds on what was typed, which would otherwise go with this box.
  const goOn = (picker: Picker) => {
    if (plan) target.schedule(plan);
    // "No" may be the beginning of "noon", and nobody removes a date to give it a time.
    else completions((day) => day && target.schedule({ due: day }))?.[0]?.pick();
    open(picker);
  };
  // Tasks on different days each keep their own, so a time by itself names no day for them.
  const isDayShared = target.values.due === null ? start !== undefined : shown !== null;
  const time = isDayShared ? typed?.dueTime : undefined;
  // A later start takes the due date along.
  const keptDay = shown && typed?.start && typed.start > shown.day ? typed.start : shown?.day;
  const typedDay =
    typed?.due ?? (time && (keptDay ?? nextDayAt(time, { calendar, clock }, { start, ...typed })));
  const usual = dayChoices(calendar, shown?.day, pickDay);
  const choices: Choice[] = plan
    ? [
        {
          icon: 'enter',
          ...describeChange(plan, typedDay, counts.get(typedDay ?? ''), calendar),
          pick: () => apply(plan),
        },
        ...usual,
      ]
    : (completions(pickDay) ?? usual);

  return (
    <>
      <ChoiceList
        icon="calendar"
        prompt="Type a date"
        text={text}
        onText={setText}
        choices={choices}
        empty="Try “fri 9am”, “27 Jan” or “every week”."
      />
      <MonthGrid chosen={typedDay ?? shown?.day} counts={counts} onPick={pickDay} />
      <div className={styles.footer}>
        <Chip icon="clock" isSet={Boolean(shown?.time)} title="Time" onClick={() => goOn('time')}>
          {shown?.time ? formatTime(shown.time, calendar) : 'Time'}
        </Chip>
        <Chip icon="timer" isSet={Boolean(duration)} title="Length" onClick={() => goOn('length')}>
          {duration ? formatDuration(duration, calendar.language) : 'Length'}
        </Chip>
        <Chip icon="start" isSet={Boolean(start)} title="Start" onClick={() => goOn('start')}>
          {start ? formatDay(start, calendar) : 'Start'}
        </Chip>
        <Chip icon="repeat" isSet={Boolean(repeat)} onClick={() => goOn('repeat')}>
          Repeat
        </Chip>
      </div>
    </>
  );
}

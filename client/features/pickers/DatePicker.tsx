import { weakMapMemoize } from '@reduxjs/toolkit';
import type { ReactNode } from 'react';
import { addDays } from '../../domain/dates/days';
import {
  formatShortDate,
  formatTime,
  weekdayName,
  type Calendar,
} from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import { listOf } from '../../domain/lists/lists';
import { matching } from '../../domain/lists/search';
import { isActive } from '../../domain/projects';
import { nextDayAt } from '../../domain/quickAdd/newTask';
import { describeRepeat } from '../../domain/repeats/wording';
import { countOf } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import type { Data } from '../../store/replica/replica';
import { selectCalendar, selectCopies, selectWallClock } from '../../store/selectors';
import { Chip } from '../../ui/Chip';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { usePickerText } from '../forms/usePickerText';
import { dayChoices } from './dayChoices';
import { MonthGrid } from './MonthGrid';
import styles from './Pickers.module.css';
import type { PickerProps, ScheduleChange } from './target';
import { useReadSchedule } from './useReadSchedule';

export function DatePicker({ target, finish, open }: PickerProps): ReactNode {
  const [text, setText] = usePickerText();
  const calendar = useAppSelector(selectCalendar);
  const clock = useAppSelector(selectWallClock).time;
  const counts = useAppSelector((state) => countByDay(selectCopies(state), calendar.zone));
  const { due = null, dueTime = null, dueZone = null, repeat } = target.values;
  const shown = dueIn({ due, dueTime, dueZone }, calendar.zone);
  const apply = (change: ScheduleChange) => finish(() => target.schedule(change));
  const pickDay = (day: string | null) => apply({ due: day });

  const typed = useReadSchedule()(text);
  const typedDay =
    typed?.due ?? (typed?.dueTime && (shown?.day ?? nextDayAt(typed.dueTime, { calendar, clock })));
  const usual = dayChoices(calendar, shown?.day, pickDay);
  const choices: Choice[] =
    typed && typedDay
      ? [
          {
            icon: 'enter',
            ...describe(typed, typedDay, counts.get(typedDay), calendar),
            pick: () => apply(typed),
          },
          ...usual,
        ]
      : matching([...usual, ...(text.trim() ? weekdayChoices(calendar, pickDay) : [])], text);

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
        <Chip icon="clock" isSet={Boolean(shown?.time)} title="Time" onClick={() => open('time')}>
          {shown?.time ? formatTime(shown.time, calendar) : 'Time'}
        </Chip>
        <Chip icon="repeat" isSet={Boolean(repeat)} onClick={() => open('repeat')}>
          Repeat
        </Chip>
      </div>
    </>
  );
}

function describe(
  { dueTime, repeat, repeatFrom = 'due' }: ScheduleChange,
  day: string,
  count: number | undefined,
  calendar: Calendar,
): Pick<Choice, 'text' | 'hint'> {
  const when =
    formatShortDate(day, calendar) + (dueTime ? `, ${formatTime(dueTime, calendar)}` : '');
  return repeat
    ? { text: describeRepeat({ repeat, repeatFrom, repeatStart: day }, calendar), hint: when }
    : { text: when, hint: count ? countOf(count, 'task') : undefined };
}

/** These complete the name of a day that is half typed. */
function weekdayChoices(calendar: Calendar, pick: (day: string) => void): Choice[] {
  return [0, 1, 2, 3, 4, 5, 6]
    .map((ahead) => addDays(calendar.today, ahead))
    .map((day) => ({
      icon: 'calendar',
      text: weekdayName(day),
      hint: formatShortDate(day, calendar),
      pick: () => pick(day),
    }));
}

const countByDay = weakMapMemoize((copies: Data['copies'], zone: string) => {
  const counts = new Map<string, number>();
  for (const { tasks } of Object.values(copies).filter(({ project }) => isActive(project))) {
    for (const task of tasks) {
      const day = listOf(task) === 'open' && dueIn(task, zone)?.day;
      if (day) counts.set(day, (counts.get(day) ?? 0) + 1);
    }
  }
  return counts;
});

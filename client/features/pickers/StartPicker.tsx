import type { ReactNode } from 'react';
import { dueIn } from '../../domain/dates/zones';
import { matching } from '../../domain/lists/search';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { usePickerText } from '../forms/usePickerText';
import { dayChoices, weekdayChoices } from './dayChoices';
import { selectDayCounts } from './dayCounts';
import { describeChange } from './describeChange';
import { MonthGrid } from './MonthGrid';
import type { PickerProps } from './target';
import { useReadSchedule } from './useReadSchedule';

export function StartPicker({ target, finish }: PickerProps): ReactNode {
  const [text, setText] = usePickerText();
  const calendar = useAppSelector(selectCalendar);
  const counts = useAppSelector(selectDayCounts);
  const { start, due = null, dueTime = null, dueZone = null } = target.values;
  const shown = dueIn({ due, dueTime, dueZone }, calendar.zone);

  const read = useReadSchedule('parseAskedDate')(text);
  const typed = read?.start ?? read?.due;
  // A range sets the due date too.
  const range = read?.start && read.due ? read : undefined;
  // A start has no time and no repeat, but a length needs no due date.
  const plan = range ?? (read?.duration ? { duration: read.duration } : {});
  // A picked day replaces only the typed start, and takes an earlier end along.
  const pick = (day: string | null) =>
    finish(() =>
      target.schedule({
        ...plan,
        start: day,
        ...(day && range?.due && range.due < day && { due: day }),
      }),
    );
  const usual = dayChoices(calendar, start, pick, 'No start');
  const choices: Choice[] = typed
    ? [
        {
          icon: 'enter',
          text: describeChange(plan, range?.due ?? typed, undefined, calendar).text,
          hint: !range && shown && typed > shown.day ? 'Due then too' : undefined,
          pick: () => pick(typed),
        },
        ...usual,
      ]
    : matching([...usual, ...(text.trim() ? weekdayChoices(calendar, pick) : [])], text);

  return (
    <>
      <ChoiceList
        icon="start"
        prompt="Type a start date"
        text={text}
        onText={setText}
        choices={choices}
        empty="Try “mon” or “27 Jan”."
      />
      <MonthGrid chosen={typed ?? start ?? undefined} counts={counts} onPick={pick} />
    </>
  );
}

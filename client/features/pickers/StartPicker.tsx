import type { ReactNode } from 'react';
import { formatShortDate } from '../../domain/dates/wording';
import { matching } from '../../domain/lists/search';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { usePickerText } from '../forms/usePickerText';
import { dayChoices, weekdayChoices } from './dayChoices';
import { selectDayCounts } from './dayCounts';
import { MonthGrid } from './MonthGrid';
import type { PickerProps } from './target';
import { useReadSchedule } from './useReadSchedule';

export function StartPicker({ target, finish }: PickerProps): ReactNode {
  const [text, setText] = usePickerText();
  const calendar = useAppSelector(selectCalendar);
  const counts = useAppSelector(selectDayCounts);
  const { start, due } = target.values;
  const pick = (day: string | null) => finish(() => target.schedule({ start: day }));

  const read = useReadSchedule('parseAskedDate')(text);
  const typed = read?.start ?? read?.due;
  const usual = dayChoices(calendar, start, pick, 'No start');
  const choices: Choice[] = typed
    ? [
        {
          icon: 'enter',
          text: formatShortDate(typed, calendar),
          hint: due && typed > due ? 'Due then too' : undefined,
          // A range sets the due date too.
          pick: () => (read?.start ? finish(() => target.schedule(read)) : pick(typed)),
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

import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { matching } from '../../domain/lists/search';
import { useAppSelector } from '../../store/hooks';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { weekdayChoices } from '../fields/dayChoices';
import { listChoices, withPick, wordPicker } from '../fields/field';
import { shownDue, START } from '../fields/scheduleFields';
import { useFieldContext } from '../fields/useFieldContext';
import { usePickerText } from '../forms/usePickerText';
import { selectDayCounts } from './dayCounts';
import { describeChange } from './describeChange';
import { MonthGrid } from './MonthGrid';
import type { PickerProps } from './target';
import { useReadSchedule } from './useReadSchedule';

export function StartPicker({ target, finish }: PickerProps): ReactNode {
  const { t } = useLingui();
  const [text, setText] = usePickerText();
  const context = useFieldContext(target.values);
  const { calendar } = context;
  const counts = useAppSelector(selectDayCounts);
  const { start } = target.values;
  const shown = shownDue(target.values, calendar.zone);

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
  const usual = withPick(listChoices(START, context), pick);
  const weekdays = text.trim() ? withPick(weekdayChoices(calendar), pick) : [];
  const choices: Choice[] = typed
    ? [
        {
          icon: 'enter',
          text: describeChange(plan, range?.due ?? typed, undefined, calendar).text,
          hint: !range && shown && typed > shown.day ? t(START.words.movesDue) : undefined,
          pick: () => pick(typed),
        },
        ...usual,
      ]
    : matching([...usual, ...weekdays], text);

  return (
    <>
      <ChoiceList
        icon={START.icon}
        {...wordPicker(START, t)}
        text={text}
        onText={setText}
        choices={choices}
      />
      <MonthGrid chosen={typed ?? start ?? undefined} counts={counts} onPick={pick} />
    </>
  );
}

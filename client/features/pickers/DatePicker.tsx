import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { matching } from '../../domain/lists/search';
import { nextDayAt } from '../../domain/quickAdd/newTask';
import { useAppSelector } from '../../store/hooks';
import { selectWallClock } from '../../store/selectors';
import { Chip } from '../../ui/Chip';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { weekdayChoices } from '../fields/dayChoices';
import { listChoices, withPick, wordPicker, type Field } from '../fields/field';
import { DUE, DUE_TIME, DURATION, REPEAT, shownDue, START } from '../fields/scheduleFields';
import { useFieldContext } from '../fields/useFieldContext';
import { usePickerText } from '../forms/usePickerText';
import { selectDayCounts } from './dayCounts';
import { describeChange } from './describeChange';
import { MonthGrid } from './MonthGrid';
import styles from './Pickers.module.css';
import type { PickerProps, ScheduleChange } from './target';
import { useReadSchedule } from './useReadSchedule';

export function DatePicker({ target, finish, open }: PickerProps): ReactNode {
  const { t } = useLingui();
  const [text, setText] = usePickerText();
  const context = useFieldContext(target.values);
  const { calendar } = context;
  const clock = useAppSelector(selectWallClock).time;
  const counts = useAppSelector(selectDayCounts);
  const { repeat, start } = target.values;
  const shown = shownDue(target.values, calendar.zone);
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
  const days = listChoices(DUE, context);
  const completions = text.trim()
    ? matching([...days, ...weekdayChoices(calendar)], text)
    : undefined;
  const completedDay = completions?.[0]?.value;
  // The next picker builds on what was typed, which would otherwise go with this box.
  const goOn = (field: Field) => {
    if (plan) target.schedule(plan);
    // "No" may be the beginning of "noon", and nobody removes a date to give it a time.
    else if (completedDay) target.schedule({ due: completedDay });
    open(field);
  };
  // Tasks on different days each keep their own, so a time by itself names no day for them.
  const isDayShared = target.values.due === null ? start !== undefined : shown !== null;
  const time = isDayShared ? typed?.dueTime : undefined;
  // A later start takes the due date along.
  const keptDay = shown && typed?.start && typed.start > shown.day ? typed.start : shown?.day;
  const typedDay =
    typed?.due ?? (time && (keptDay ?? nextDayAt(time, { calendar, clock }, { start, ...typed })));
  const choices: Choice[] = plan
    ? [
        {
          icon: 'enter',
          ...describeChange(plan, typedDay, counts.get(typedDay ?? ''), calendar),
          pick: () => apply(plan),
        },
        ...withPick(days, pickDay),
      ]
    : withPick(completions ?? days, pickDay);

  return (
    <>
      <ChoiceList
        icon={DUE.icon}
        {...wordPicker(DUE, t)}
        text={text}
        onText={setText}
        choices={choices}
      />
      <MonthGrid chosen={typedDay ?? shown?.day} counts={counts} onPick={pickDay} />
      <div className={styles.footer}>
        {[DUE_TIME, DURATION, START].map((field) => (
          <Chip
            key={field.name}
            icon={field.icon}
            isSet={Boolean(field.text(context))}
            title={t(field.label)}
            onClick={() => goOn(field)}
          >
            {field.text(context) ?? t(field.label)}
          </Chip>
        ))}
        <Chip icon={REPEAT.icon} isSet={Boolean(repeat)} onClick={() => goOn(REPEAT)}>
          {t(REPEAT.label)}
        </Chip>
      </div>
    </>
  );
}

import { useLingui } from '@lingui/react/macro';
import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { formatShortDate } from '../../domain/dates/wording';
import { readRepeatForm } from '../../domain/forms/repeatForm';
import { matching } from '../../domain/lists/search';
import { firstOccurrence } from '../../domain/repeats/occurrences';
import { USUAL_RULES } from '../../domain/repeats/rule';
import { describeRepeat } from '../../domain/repeats/wording';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { listChoices, withPick, wordPicker } from '../fields/field';
import { firstDayOf } from '../fields/firstDay';
import { REPEAT, shownDue } from '../fields/scheduleFields';
import { useFieldContext } from '../fields/useFieldContext';
import { usePickerText } from '../forms/usePickerText';
import { CustomRepeat } from './CustomRepeat';
import styles from './CustomRepeat.module.css';
import type { PickerProps, ScheduleChange } from './target';
import { useReadSchedule } from './useReadSchedule';

export function RepeatPicker({ target, finish }: PickerProps): ReactNode {
  const { t } = useLingui();
  const [text, setText] = usePickerText();
  const context = useFieldContext(target.values);
  const { calendar } = context;
  const read = useReadSchedule();
  const [isCustom, setIsCustom] = useState(false);
  const { repeat, repeatFrom = 'due', due } = target.values;
  const start = firstDayOf(target.values, calendar.today);
  if (isCustom) return <CustomPicker target={target} finish={finish} />;

  const choiceOf = (change: ScheduleChange & { repeat: string }, day = change.due): Choice => ({
    icon: REPEAT.icon,
    text: describeRepeat(
      { repeatFrom: 'due', ...change, repeatStart: change.due ?? start },
      calendar,
    ),
    hint: day ? formatShortDate(day, calendar) : undefined,
    isCurrent: change.repeat === repeat && (change.repeatFrom ?? 'due') === repeatFrom,
    pick: () => finish(() => target.schedule({ repeatFrom: 'due', ...change })),
  });
  const shownDay = start && (shownDue(target.values, calendar.zone)?.day ?? start);
  const kept = shownDay ?? calendar.today;
  // Today is no date to keep, since a daily time that has passed means tomorrow.
  const firstDay = shownDay === calendar.today ? undefined : kept;
  const typed = [text, `every ${text}`]
    .map((each) => read(each, firstDay))
    .find((change) => change?.repeat);
  const isUnusual = repeat && !(USUAL_RULES.includes(repeat) && repeatFrom === 'due');
  const usual = withPick(listChoices(REPEAT, context), (rule) =>
    finish(() => target.schedule({ repeat: rule, ...(rule && { repeatFrom: 'due' }) })),
  );
  const custom: Choice = {
    icon: 'sliders',
    text: t(REPEAT.words.openCustom),
    pick: () => setIsCustom(true),
  };
  const listed: Choice[] = [
    ...(isUnusual ? [{ ...choiceOf({ repeat, repeatFrom }), pick: custom.pick }] : []),
    ...usual.toSpliced(-1, 0, custom),
  ];
  // A phrase such as "every 2 weeks" names no day, so the task keeps the date that it has.
  const keepsDate = typed?.due === kept && !/BY/.test(typed.repeat ?? '');
  // A typed time is on the user's clock, so it goes with the day that they see.
  const isLeftOut = keepsDate && (!start || (due && !typed.dueTime));
  const choices = typed?.repeat
    ? [
        choiceOf(
          { ...typed, repeat: typed.repeat, ...(isLeftOut && { due: undefined }) },
          keepsDate ? shownDay : typed.due,
        ),
      ]
    : matching(listed, text);
  return (
    <ChoiceList
      icon={REPEAT.icon}
      {...wordPicker(REPEAT, t)}
      text={text}
      onText={setText}
      choices={choices}
    />
  );
}

/** Each change applies at once, and the sentence at the top says what the rule has become. */
function CustomPicker({ target, finish }: Omit<PickerProps, 'open'>): ReactNode {
  const { t } = useLingui();
  const calendar = useAppSelector(selectCalendar);
  const [first] = useState(target.values);
  const start = firstDayOf(first, calendar.today);
  const { repeat, repeatFrom = 'due', due, dueZone } = target.values;

  function apply({ currentTarget: form }: SyntheticEvent<HTMLFormElement>) {
    if (!form.checkValidity()) return;
    const change = readRepeatForm(Object.fromEntries(new FormData(form)));
    const next = firstOccurrence(change.repeat, start ?? calendar.today);
    // Tasks on different days each keep their own.
    if (next)
      target.schedule(start ? { ...change, due: next, shownIn: dueZone ?? undefined } : change);
  }

  return (
    <form
      onChange={apply}
      onKeyDown={(event) => {
        if (event.key !== 'Enter') return;
        event.preventDefault();
        apply(event);
        finish(() => undefined);
      }}
    >
      <p className={styles.summary} role="status">
        {repeat
          ? describeRepeat({ repeat, repeatFrom, repeatStart: start && (due ?? start) }, calendar)
          : t(REPEAT.words.unchosen)}
      </p>
      <CustomRepeat
        repeat={first.repeat}
        repeatFrom={first.repeatFrom}
        firstDay={start}
        isFocused
      />
    </form>
  );
}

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
import { usePickerText } from '../forms/usePickerText';
import { CustomRepeat } from './CustomRepeat';
import styles from './CustomRepeat.module.css';
import type { PickerProps, ScheduleChange, Target } from './target';
import { useReadSchedule } from './useReadSchedule';

export function RepeatPicker({ target, finish }: PickerProps): ReactNode {
  const [text, setText] = usePickerText();
  const calendar = useAppSelector(selectCalendar);
  const read = useReadSchedule();
  const [isCustom, setIsCustom] = useState(false);
  const { repeat, repeatFrom = 'due' } = target.values;
  const start = firstDayOf(target.values, calendar.today);
  if (isCustom) return <CustomPicker target={target} finish={finish} />;

  const choiceOf = (change: ScheduleChange & { repeat: string }): Choice => ({
    icon: 'repeat',
    text: describeRepeat(
      { repeatFrom: 'due', ...change, repeatStart: change.due ?? start },
      calendar,
    ),
    hint: change.due ? formatShortDate(change.due, calendar) : undefined,
    isCurrent: change.repeat === repeat && (change.repeatFrom ?? 'due') === repeatFrom,
    pick: () => finish(() => target.schedule({ repeatFrom: 'due', ...change })),
  });
  const typed = [read(text), read(`every ${text}`)].find((change) => change?.repeat);
  const isUnusual = repeat && !(USUAL_RULES.includes(repeat) && repeatFrom === 'due');
  const listed: Choice[] = [
    ...(isUnusual ? [{ ...choiceOf({ repeat, repeatFrom }), pick: () => setIsCustom(true) }] : []),
    ...USUAL_RULES.map((rule) => choiceOf({ repeat: rule })),
    { icon: 'sliders', text: 'Custom…', pick: () => setIsCustom(true) },
    { icon: 'none', text: 'Never', pick: () => finish(() => target.schedule({ repeat: null })) },
  ];
  // A phrase such as "every 2 weeks" names no day, so the task keeps the date that it has.
  const keepsDate = typed?.due === calendar.today && !/BY/.test(typed.repeat ?? '');
  const choices = typed?.repeat
    ? [choiceOf({ ...typed, repeat: typed.repeat, ...(keepsDate && { due: start }) })]
    : matching(listed, text);
  return (
    <ChoiceList
      icon="repeat"
      prompt="Type a repeat"
      text={text}
      onText={setText}
      choices={choices}
      empty="Try “every 2 weeks” or “mon and fri”."
    />
  );
}

/** A repeat begins on the due date, or else as soon as the task has started. */
function firstDayOf({ due, start }: Target['values'], today: string): string {
  return due ?? (start && start > today ? start : today);
}

/** Each change applies at once, and the sentence at the top says what the rule has become. */
function CustomPicker({ target, finish }: Omit<PickerProps, 'open'>): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const [first] = useState(target.values);
  const start = firstDayOf(first, calendar.today);
  const { repeat, repeatFrom = 'due', due } = target.values;

  function apply({ currentTarget: form }: SyntheticEvent<HTMLFormElement>) {
    if (!form.checkValidity()) return;
    const change = readRepeatForm(Object.fromEntries(new FormData(form)));
    const next = firstOccurrence(change.repeat, start);
    // Tasks on different days each keep their own.
    if (next) target.schedule(first.due === undefined ? change : { ...change, due: next });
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
          ? describeRepeat({ repeat, repeatFrom, repeatStart: due ?? start }, calendar)
          : 'Choose how it repeats'}
      </p>
      <CustomRepeat repeat={first.repeat} repeatFrom={first.repeatFrom} start={start} isFocused />
    </form>
  );
}

import type { FocusEvent, ReactNode } from 'react';
import { addDays, partsOf, startOfWeek, weekdayOf } from '../../domain/dates/days';
import { weekdayName } from '../../domain/dates/wording';
import { DAY_CODES, lastDayOf, readRule, UNITS } from '../../domain/repeats/rule';
import { ordinal } from '../../domain/repeats/wording';
import type { Schedule } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import styles from './CustomRepeat.module.css';
import { isTouchScreen } from '../../ui/picker/anchor';

interface Props extends Partial<Pick<Schedule, 'repeat' | 'repeatFrom'>> {
  /** This is null for tasks on different days. */
  firstDay: string | null;
  isFocused?: boolean;
}

/**
 * The controls of a custom repeat, for the picker and for the plain form. The style sheet shows each
 * `data-when` part only for the choice that it belongs to.
 */
export function CustomRepeat({
  repeat,
  repeatFrom = 'due',
  firstDay,
  isFocused,
}: Props): ReactNode {
  const { weekStart, today, language } = useAppSelector(selectCalendar);
  const start = firstDay ?? today;
  const rule = readRule(repeat ?? 'FREQ=WEEKLY');
  const codeOf = (day: string) => DAY_CODES[weekdayOf(day)] ?? '';
  const week = DAY_CODES.map((_, index) => addDays(startOfWeek(start, weekStart), index));
  const chosenDays = rule.BYDAY?.split(',') ?? [codeOf(start)];
  const { date } = partsOf(start);
  const places = [Math.ceil(date / 7), ...(partsOf(addDays(start, 7)).date < date ? [-1] : [])];

  return (
    <div className={styles.custom} onFocus={selectNumber}>
      <label className={styles.line}>
        Every
        <input
          type="number"
          name="interval"
          min={1}
          max={999}
          defaultValue={rule.INTERVAL ?? 1}
          autoFocus={isFocused && !isTouchScreen()}
          required
        />
      </label>
      <Options
        label="Unit"
        name="freq"
        chosen={rule.FREQ}
        choices={Object.entries(UNITS).map(([freq, unit]) => [freq, `${unit}s`])}
      />
      <fieldset className={styles.options} data-when="WEEKLY" aria-label="On">
        {week.map((day) => (
          <label key={day}>
            <input
              type="checkbox"
              name={`on${codeOf(day)}`}
              defaultChecked={chosenDays.includes(codeOf(day))}
            />
            {weekdayName(day, language, 'short')}
          </label>
        ))}
      </fieldset>
      <div data-when="MONTHLY">
        <Options
          label="On"
          name="monthly"
          chosen={rule.FREQ === 'MONTHLY' ? (rule.BYDAY ?? '') : ''}
          choices={[
            ['', firstDay ? `the ${ordinal(date, language)}` : 'the same date'],
            ...places
              .filter((place) => place < 5)
              .map((place): [string, string] => [
                `${place}${codeOf(start)}`,
                `the ${ordinal(place, language)} ${weekdayName(start, language, 'short')}`,
              ]),
          ]}
        />
      </div>
      <Options
        label="Counted from"
        name="repeatFrom"
        chosen={repeatFrom}
        choices={[
          ['due', 'from its date'],
          ['completion', 'from completion'],
        ]}
      />
      <Options
        label="Ends"
        name="ends"
        chosen={rule.COUNT ? 'count' : rule.UNTIL ? 'until' : 'never'}
        choices={[
          ['never', 'for ever'],
          ['until', 'until a day'],
          ['count', 'a few times'],
        ]}
      />
      <label className={styles.line} data-when="until">
        Last day
        <input
          type="date"
          name="until"
          min={start}
          defaultValue={lastDayOf(rule) ?? addDays(start, 365)}
        />
      </label>
      <label className={styles.line} data-when="count">
        Times
        <input type="number" name="count" min={1} max={9999} defaultValue={rule.COUNT ?? 10} />
      </label>
    </div>
  );
}

/** A digit that is typed replaces the number, so that 2 does not become 12. */
function selectNumber({ target }: FocusEvent): void {
  if (target instanceof HTMLInputElement && target.type === 'number') target.select();
}

interface OptionsProps {
  label: string;
  name: string;
  chosen: string;
  choices: [value: string, text: string][];
}

function Options({ label, name, chosen, choices }: OptionsProps): ReactNode {
  return (
    <fieldset className={styles.options} aria-label={label}>
      {choices.map(([value, text]) => (
        <label key={value}>
          <input type="radio" name={name} value={value} defaultChecked={value === chosen} />
          {text}
        </label>
      ))}
    </fieldset>
  );
}

import { useLingui } from '@lingui/react/macro';
import type { FocusEvent, ReactNode } from 'react';
import { addDays, partsOf, startOfWeek, weekdayOf } from '../../domain/dates/days';
import { weekdayName } from '../../domain/dates/wording';
import { DAY_CODES, lastDayOf, readRule } from '../../domain/repeats/rule';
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
  const { t } = useLingui();
  const { weekStart, today, language } = useAppSelector(selectCalendar);
  const start = firstDay ?? today;
  const rule = readRule(repeat ?? 'FREQ=WEEKLY');
  const codeOf = (day: string) => DAY_CODES[weekdayOf(day)] ?? '';
  const week = DAY_CODES.map((_, index) => addDays(startOfWeek(start, weekStart), index));
  const chosenDays = rule.BYDAY?.split(',') ?? [codeOf(start)];
  const { date } = partsOf(start);
  const places = [Math.ceil(date / 7), ...(partsOf(addDays(start, 7)).date < date ? [-1] : [])];
  const onLabel = t({ message: 'On', context: 'days of a repeat' });
  const weekday = weekdayName(start, language, 'short');

  return (
    <div className={styles.custom} onFocus={selectNumber}>
      <label className={styles.line}>
        {t({ message: 'Every', comment: 'A number and a unit of time follow' })}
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
        label={t`Unit`}
        name="freq"
        chosen={rule.FREQ}
        choices={[
          ['DAILY', t`days`],
          ['WEEKLY', t`weeks`],
          ['MONTHLY', t`months`],
          ['YEARLY', t`years`],
        ]}
      />
      <fieldset className={styles.options} data-when="WEEKLY" aria-label={onLabel}>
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
          label={onLabel}
          name="monthly"
          chosen={rule.FREQ === 'MONTHLY' ? (rule.BYDAY ?? '') : ''}
          choices={[
            ['', firstDay ? t`the ${{ ordinal: ordinal(date, language) }}` : t`the same date`],
            ...places
              .filter((place) => place < 5)
              .map((place): [string, string] => [
                `${place}${codeOf(start)}`,
                t`the ${{ ordinal: ordinal(place, language) }} ${weekday}`,
              ]),
          ]}
        />
      </div>
      <Options
        label={t`Counted from`}
        name="repeatFrom"
        chosen={repeatFrom}
        choices={[
          ['due', t`from its date`],
          ['completion', t`from completion`],
        ]}
      />
      <Options
        label={t`Ends`}
        name="ends"
        chosen={rule.COUNT ? 'count' : rule.UNTIL ? 'until' : 'never'}
        choices={[
          ['never', t`for ever`],
          ['until', t`until a day`],
          ['count', t`a few times`],
        ]}
      />
      <label className={styles.line} data-when="until">
        {t`Last day`}
        <input
          type="date"
          name="until"
          min={start}
          defaultValue={lastDayOf(rule) ?? addDays(start, 365)}
        />
      </label>
      <label className={styles.line} data-when="count">
        {t({ message: 'Times', context: 'how often' })}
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

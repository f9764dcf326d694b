import type { ReactNode } from 'react';
import { addDays, partsOf, startOfWeek, weekdayOf } from '../../domain/dates/days';
import { weekdayName } from '../../domain/dates/wording';
import { DAY_CODES, lastDayOf, readRule, UNITS } from '../../domain/repeats/rule';
import { ordinal } from '../../domain/repeats/wording';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { FieldRow, Fields, InputField, SelectField } from '../../ui/Fields';
import { CommandForm } from '../forms/CommandForm';
import styles from './Repeat.module.css';

/** The style sheet shows each `data-when` part only for the choice that it belongs to. */
export function CustomRepeat({ task, start }: { task: Task; start: string }): ReactNode {
  const { weekStart } = useAppSelector(selectCalendar);
  const rule = readRule(task.repeat ?? 'FREQ=WEEKLY');
  const codeOf = (day: string) => DAY_CODES[weekdayOf(day)] ?? '';
  const week = DAY_CODES.map((_, index) => addDays(startOfWeek(start, weekStart), index));
  const chosenDays = rule.BYDAY?.split(',') ?? [codeOf(start)];
  const { date } = partsOf(start);
  const places = [Math.ceil(date / 7), ...(partsOf(addDays(start, 7)).date < date ? [-1] : [])];

  return (
    <CommandForm className={styles.custom} command="form/repeat" args={{ tid: task.tid }}>
      <Fields>
        <InputField
          label="Every"
          type="number"
          name="interval"
          min={1}
          max={999}
          defaultValue={rule.INTERVAL ?? 1}
          required
        />
        <SelectField
          label="Unit"
          name="freq"
          defaultValue={rule.FREQ}
          choices={Object.entries(UNITS).map(([freq, unit]) => [freq, `${unit}s`])}
        />
        <fieldset data-when="WEEKLY" aria-label="On">
          {week.map((day) => (
            <label key={day}>
              <input
                type="checkbox"
                name={`on${codeOf(day)}`}
                defaultChecked={chosenDays.includes(codeOf(day))}
              />
              {weekdayName(day).slice(0, 3)}
            </label>
          ))}
        </fieldset>
        <div data-when="MONTHLY">
          <SelectField
            label="On"
            name="monthly"
            defaultValue={rule.FREQ === 'MONTHLY' ? (rule.BYDAY ?? '') : ''}
            choices={[
              ['', `the ${ordinal(date)}`],
              ...places
                .filter((place) => place < 5)
                .map(
                  (place) =>
                    [
                      `${place}${codeOf(start)}`,
                      `the ${ordinal(place)} ${weekdayName(start)}`,
                    ] as const,
                ),
            ]}
          />
        </div>
        <SelectField
          label="Counted from"
          name="repeatFrom"
          defaultValue={task.repeatFrom}
          choices={[
            ['due', 'the due date'],
            ['completion', 'completion'],
          ]}
        />
        <SelectField
          label="Ends"
          name="ends"
          defaultValue={rule.COUNT ? 'count' : rule.UNTIL ? 'until' : 'never'}
          choices={[
            ['never', 'never'],
            ['until', 'on a date'],
            ['count', 'after a count'],
          ]}
        />
        <div data-when="until">
          <InputField
            label="Last day"
            type="date"
            name="until"
            defaultValue={lastDayOf(rule) ?? addDays(start, 365)}
          />
        </div>
        <div data-when="count">
          <InputField
            label="Times"
            type="number"
            name="count"
            min={1}
            max={9999}
            defaultValue={rule.COUNT ?? 10}
          />
        </div>
        <FieldRow>
          <Button primary>Set repeat</Button>
        </FieldRow>
      </Fields>
    </CommandForm>
  );
}

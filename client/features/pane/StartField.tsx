import type { ReactNode } from 'react';
import { formatDay } from '../../domain/dates/wording';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { FieldRow, Fields, InputField } from '../../ui/Fields';
import { MenuButton } from '../../ui/Menu';
import { CommandForm } from '../forms/CommandForm';
import { Field } from './Field';

export function StartField({ task: { pid, tid, start, due } }: { task: Task }): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  return (
    <Field
      pid={pid}
      name="Start"
      picker="start"
      seldom="start"
      blank="Start"
      value={start && formatDay(start, calendar)}
    >
      <CommandForm key={start} command="form/schedule" args={{ tid, was: { due } }}>
        <Fields>
          <InputField
            label="Start date"
            type="date"
            name="start"
            defaultValue={start ?? calendar.today}
            max="9999-12-31"
            required
          />
          <FieldRow>
            <Button primary>Set start</Button>
          </FieldRow>
        </Fields>
      </CommandForm>
      {start && (
        <CommandForm command="task/edit" args={{ tid, start: null }}>
          <MenuButton>No start</MenuButton>
        </CommandForm>
      )}
    </Field>
  );
}

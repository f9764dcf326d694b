import type { ReactNode } from 'react';
import { usualDays } from '../../domain/dates/calendar';
import { formatDate, weekdayName } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { FieldRow, Fields, InputField } from '../../ui/Fields';
import { MenuButton } from '../../ui/Menu';
import { CommandForm } from '../forms/CommandForm';
import { ShownValues } from '../forms/ShownValues';
import { DueFact } from '../tasks/DueFact';
import { Field } from './Field';

export function DueField({ task }: { task: Task }): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const { tid, due, dueTime, dueZone } = task;
  const isElsewhere = dueZone !== null && dueIn(task, calendar.zone)?.time !== dueTime;
  return (
    <Field pid={task.pid} name="Due" blank="Add a date" value={due && <DueFact task={task} />}>
      <CommandForm command="task/schedule" args={{ tid }}>
        {usualDays(calendar).map(([name, day]) => (
          <MenuButton
            key={name}
            name="day"
            value={day}
            hint={`${weekdayName(day).slice(0, 3)} ${formatDate(day, calendar)}`}
          >
            {name}
          </MenuButton>
        ))}
        {due && <MenuButton name="maybe.day">No date</MenuButton>}
      </CommandForm>
      <CommandForm key={`${due ?? ''} ${dueTime ?? ''}`} command="task/edit" args={{ tid }}>
        <ShownValues values={{ due, dueTime }} />
        <Fields>
          <InputField
            label="Date"
            type="date"
            name="due"
            defaultValue={due ?? calendar.today}
            max="9999-12-31"
            required
          />
          <InputField label="Time" type="time" name="maybe.dueTime" defaultValue={dueTime ?? ''} />
          <FieldRow>
            <Button primary>Set date</Button>
            {isElsewhere && <small>{`In ${dueZone}`}</small>}
          </FieldRow>
        </Fields>
      </CommandForm>
    </Field>
  );
}

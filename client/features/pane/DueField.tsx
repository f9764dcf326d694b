import type { ReactNode } from 'react';
import { usualDays } from '../../domain/dates/calendar';
import { formatShortDate, formatTime } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { FieldRow, Fields, InputField } from '../../ui/Fields';
import { MenuButton } from '../../ui/Menu';
import { CommandForm } from '../forms/CommandForm';
import { ShownValues } from '../forms/ShownValues';
import { firstDayOf } from '../pickers/firstDay';
import { DueFact } from '../tasks/DueFact';
import { Field } from './Field';
import styles from './TaskPane.module.css';

export function DueField({ task }: { task: Task }): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const { tid, due, dueTime, dueZone } = task;
  const { day = null, time = '' } = dueIn(task, calendar.zone) ?? {};
  const offered = day ? undefined : (firstDayOf(task, calendar.today) ?? undefined);
  return (
    <Field
      pid={task.pid}
      name="Due"
      picker="date"
      blank="Add a date"
      value={
        due && (
          <>
            <DueFact task={task} />
            <OwnZone task={task} />
          </>
        )
      }
    >
      <CommandForm command="task/schedule" args={{ tid }}>
        {usualDays(calendar).map(([name, day]) => (
          <MenuButton key={name} name="day" value={day} hint={formatShortDate(day, calendar)}>
            {name}
          </MenuButton>
        ))}
        {due && <MenuButton name="maybe.day">No date</MenuButton>}
      </CommandForm>
      <CommandForm
        key={`${day ?? ''} ${time}`}
        command="form/schedule"
        args={{ tid, held: { due, dueTime, dueZone }, offered, shownIn: calendar.zone }}
      >
        <ShownValues values={{ due: day, dueTime: time, dueZone: calendar.zone }} />
        <Fields>
          <InputField
            label="Date"
            type="date"
            name="due"
            defaultValue={day ?? offered}
            max="9999-12-31"
            required
          />
          <InputField label="Time" type="time" name="maybe.dueTime" defaultValue={time} />
          <InputField label="Zone" name="dueZone" defaultValue={calendar.zone} required />
          <FieldRow>
            <Button primary>Set date</Button>
            <OwnZone task={task} lead="A new date alone keeps " />
          </FieldRow>
        </Fields>
      </CommandForm>
    </Field>
  );
}

/** A time that is fixed in another zone says so, since it may shift against the reader's. */
function OwnZone({ task, lead = '' }: { task: Task; lead?: string }): ReactNode {
  const { dueTime, dueZone } = task;
  const calendar = useAppSelector(selectCalendar);
  if (!dueTime || !dueZone || dueZone === calendar.zone) return null;
  const city = dueZone.split('/').at(-1)?.replaceAll('_', ' ') ?? '';
  return (
    <small className={styles.zone}>{`${lead}${formatTime(dueTime, calendar)} in ${city}`}</small>
  );
}

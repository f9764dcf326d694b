import type { ReactNode } from 'react';
import { formatTime } from '../../domain/dates/wording';
import type { Task } from '../../domain/rows';
import { ALL_DAY_LEADS, describeReminder, TIMED_LEADS } from '../../domain/tasks/reminders';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectProfile } from '../../store/selectors';
import { MenuButton } from '../../ui/Menu';
import { CommandForm } from '../forms/CommandForm';
import { Field } from './Field';

export function ReminderField({
  task: { pid, tid, due, dueTime, reminder },
}: {
  task: Task;
}): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const { reminderTime } = useAppSelector(selectProfile);
  if (!due) return null;

  const describe = (minutes: number) =>
    describeReminder(
      minutes,
      calendar.language,
      dueTime ? undefined : formatTime(reminderTime, calendar),
    );
  const choice = (minutes: number | null) => ({
    name: '_args',
    value: JSON.stringify({ minutes }),
  });
  return (
    <Field
      pid={pid}
      name="Reminder"
      picker="reminder"
      blank="None"
      value={reminder !== null && describe(reminder)}
      isPersonal
    >
      <CommandForm command="reminder/set" args={{ tid }}>
        {(dueTime ? TIMED_LEADS : ALL_DAY_LEADS).map((minutes) => (
          <MenuButton key={minutes} icon="bell" {...choice(minutes)}>
            {describe(minutes)}
          </MenuButton>
        ))}
        {reminder !== null && (
          <MenuButton icon="close" {...choice(null)}>
            No reminder
          </MenuButton>
        )}
      </CommandForm>
    </Field>
  );
}

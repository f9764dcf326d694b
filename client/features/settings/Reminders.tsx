import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { formatTime } from '../../domain/dates/wording';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectProfile } from '../../store/selectors';
import { ButtonWithoutScript } from '../../ui/Button';
import { Part } from '../../ui/Entries';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { CommandForm } from '../forms/CommandForm';
import { submitOnChange } from '../forms/submitOnChange';
import { PushSwitch } from '../notifications/PushSwitch';
import { ShownValues } from '../forms/ShownValues';

const HOURS = Array.from({ length: 24 }, (_, hour) => `${String(hour).padStart(2, '0')}:00`);

export function Reminders(): ReactNode {
  const { t } = useLingui();
  const { reminderTime, autoReminder } = useAppSelector(selectProfile);
  const calendar = useAppSelector(selectCalendar);
  return (
    <Part heading={t`Reminders`}>
      <CommandForm command="settings/edit" onChange={submitOnChange}>
        <ShownValues values={{ reminderTime, autoReminder }} />
        <Fields>
          <SelectField
            name="autoReminder"
            label={t`When I give a task a time`}
            defaultValue={autoReminder}
            choices={[
              ['on', t`Remind me at that time`],
              ['off', t`Set no reminder`],
            ]}
          />
          <SelectField
            name="reminderTime"
            label={t`For all-day tasks, at`}
            defaultValue={reminderTime}
            choices={[...new Set([...HOURS, reminderTime])]
              .sort()
              .map((time) => [time, formatTime(time, calendar)])}
          />
          <FieldRow>
            <ButtonWithoutScript>{t`Save reminders`}</ButtonWithoutScript>
          </FieldRow>
        </Fields>
      </CommandForm>
      <PushSwitch />
    </Part>
  );
}

import type { ReactNode } from 'react';
import { formatTime } from '../../domain/dates/wording';
import { MAIL_KINDS, SETTING_CHOICES, type MailKind } from '../../domain/people/profile';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectProfile } from '../../store/selectors';
import { ButtonWithoutScript } from '../../ui/Button';
import { Part } from '../../ui/Entries';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { CommandForm } from '../forms/CommandForm';
import { ShownValues } from '../forms/ShownValues';
import { submitOnChange } from '../forms/submitOnChange';

export function Mail(): ReactNode {
  const { email, mailNotifications, mailReminders, mailDigest } = useAppSelector(selectProfile);
  const calendar = useAppSelector(selectCalendar);
  const hasMail = useAppSelector(({ account }) => account.details?.hasMail);
  if (!hasMail || email === null) return null;

  const shown = { mailNotifications, mailReminders, mailDigest };
  const wording = (choice: string) =>
    ({ on: 'Mail them', off: 'No mail' })[choice] ?? `At ${formatTime(choice, calendar)}`;
  return (
    <Part
      id="mail"
      heading="Mail"
      text={`Mail goes to ${email}. The digest lists what Today shows.`}
    >
      <CommandForm command="settings/edit" onChange={submitOnChange}>
        <ShownValues values={shown} />
        <Fields>
          {(Object.keys(MAIL_KINDS) as MailKind[]).map((kind) => (
            <SelectField
              key={kind}
              name={kind}
              label={MAIL_KINDS[kind]}
              defaultValue={shown[kind]}
              choices={SETTING_CHOICES[kind].map((choice) => [choice, wording(choice)])}
            />
          ))}
          <FieldRow>
            <ButtonWithoutScript>Save mail</ButtonWithoutScript>
          </FieldRow>
        </Fields>
      </CommandForm>
    </Part>
  );
}

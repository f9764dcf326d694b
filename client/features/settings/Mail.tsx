import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { formatTime } from '../../domain/dates/wording';
import type { Message } from '../../domain/messages/i18n';
import { SETTING_CHOICES, type MailKind } from '../../domain/people/profile';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectProfile } from '../../store/selectors';
import { ButtonWithoutScript } from '../../ui/Button';
import { Part } from '../../ui/Entries';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { CommandForm } from '../forms/CommandForm';
import { ShownValues } from '../forms/ShownValues';
import { submitOnChange } from '../forms/submitOnChange';

const LABELS: Record<MailKind, Message> = {
  mailNotifications: msg`Notifications`,
  mailReminders: msg`Reminders`,
  mailDigest: msg`Morning digest`,
};

export function Mail(): ReactNode {
  const { t } = useLingui();
  const { email, mailNotifications, mailReminders, mailDigest } = useAppSelector(selectProfile);
  const calendar = useAppSelector(selectCalendar);
  const hasMail = useAppSelector(({ account }) => account.details?.hasMail);
  if (!hasMail || email === null) return null;

  const shown = { mailNotifications, mailReminders, mailDigest };
  const wording = (choice: string) =>
    ({ on: t`Mail them`, off: t`No mail` })[choice] ??
    t`At ${{ time: formatTime(choice, calendar) }}`;
  return (
    <Part
      id="mail"
      heading={t`Mail`}
      text={t`Mail goes to ${email}. The digest lists what Today shows.`}
    >
      <CommandForm command="settings/edit" onChange={submitOnChange}>
        <ShownValues values={shown} />
        <Fields>
          {(Object.keys(LABELS) as MailKind[]).map((kind) => (
            <SelectField
              key={kind}
              name={kind}
              label={t(LABELS[kind])}
              defaultValue={shown[kind]}
              choices={SETTING_CHOICES[kind].map((choice) => [choice, wording(choice)])}
            />
          ))}
          <FieldRow>
            <ButtonWithoutScript>{t`Save mail`}</ButtonWithoutScript>
          </FieldRow>
        </Fields>
      </CommandForm>
    </Part>
  );
}

import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import { Button } from '../../ui/Button';
import { Entry, Part } from '../../ui/Entries';
import { FieldRow, Fields, InputField } from '../../ui/Fields';
import { AccountForm, TypedField } from '../account/AccountForm';

export function Ntfy(): ReactNode {
  const { t } = useLingui();
  const details = useAppSelector(({ account }) => account.details);
  if (!details) return null;
  return (
    <Part
      heading={t`Push by ntfy`}
      text={t`The ntfy or Gotify app can bring reminders and notifications to your phone. Lockstep needs no HTTPS for that.`}
    >
      {details.ntfyHost ? (
        <ul>
          <Entry name={t`On`} detail={t`Sent to ${{ ntfyHost: details.ntfyHost }}`}>
            <AccountForm action="disconnectNtfy">
              <Button>{t`Turn ntfy off`}</Button>
            </AccountForm>
          </Entry>
        </ul>
      ) : (
        <AccountForm action="connectNtfy">
          <Fields>
            <TypedField
              label={t`Topic address`}
              name="url"
              type="url"
              placeholder="https://ntfy.sh/a-long-secret-name"
              autoComplete="off"
            />
            <InputField
              label={t`Its token`}
              name="token"
              placeholder={t`If it needs one`}
              autoComplete="off"
            />
            <FieldRow>
              <Button>{t`Send a test and connect`}</Button>
            </FieldRow>
          </Fields>
        </AccountForm>
      )}
    </Part>
  );
}

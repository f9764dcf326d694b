import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { CALDAV_PATH, isLoopbackUrl } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectProfile } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { Part } from '../../ui/Entries';
import { FieldRow, Fields } from '../../ui/Fields';
import { AccountForm, TypedField } from '../account/AccountForm';
import styles from './ConnectDevice.module.css';
import { DeviceSteps } from './DeviceSteps';

const ANCHOR = 'devices';

export function ConnectDevice(): ReactNode {
  const { t } = useLingui();
  const { email } = useAppSelector(selectProfile);
  const { details, feedback } = useAppSelector(({ account }) => account);
  if (!details) return null;
  const result = feedback?.action === 'connectDevice' ? feedback : null;
  const caldavUrl = details.appUrl + CALDAV_PATH;

  return (
    <Part
      id={ANCHOR}
      heading={t`Connect a device`}
      text={t`Apple Reminders, Tasks.org, Thunderbird and other CalDAV apps can show and change your tasks.`}
    >
      <dl className={styles.values}>
        <Value name={t`Address`} value={caldavUrl} />
        {email && <Value name={t`User name`} value={email} />}
        {result?.secret && <Value name={t`Password`} value={result.secret} />}
      </dl>
      {result && (
        <p className={styles.result} role="alert" data-error={result.isError || undefined}>
          {result.text}
        </p>
      )}
      {email === null && (
        <p>
          {t`Without an account, only apps on this computer can connect, with any user name and password. For a phone, create an account below.`}
        </p>
      )}
      {email !== null && !result?.secret && (
        <AccountForm action="connectDevice" anchor={ANCHOR}>
          <Fields>
            <TypedField
              label={t`Device`}
              name="name"
              placeholder={t`My phone`}
              autoComplete="off"
            />
            <FieldRow>
              <Button>{t`Create a password for it`}</Button>
            </FieldRow>
          </Fields>
        </AccountForm>
      )}
      {email !== null && <Advice url={caldavUrl} />}
      <DeviceSteps />
    </Part>
  );
}

function Advice({ url }: { url: string }): ReactNode {
  const { t } = useLingui();
  const warning = isLoopbackUrl(url)
    ? t`This address works only on this computer: a phone needs Lockstep to be served on your network, with HTTPS.`
    : url.startsWith('http:') &&
      t`This address has no HTTPS, so others on the network can read the password, and Apple's devices may refuse it.`;
  const usual = t`Your own password does not work there. To disconnect a device, revoke it under API tokens.`;
  return <p>{warning ? `${usual} ${warning}` : usual}</p>;
}

function Value({ name, value }: { name: string; value: string }): ReactNode {
  return (
    <div>
      <dt>{name}</dt>
      <dd>
        <code>{value}</code>
      </dd>
    </div>
  );
}

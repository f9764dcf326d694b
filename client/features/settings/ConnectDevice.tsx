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
  const { email } = useAppSelector(selectProfile);
  const { details, feedback } = useAppSelector(({ account }) => account);
  if (!details) return null;
  const result = feedback?.action === 'connectDevice' ? feedback : null;
  const caldavUrl = details.appUrl + CALDAV_PATH;

  return (
    <Part
      id={ANCHOR}
      heading="Connect a device"
      text="Apple Reminders, Tasks.org, Thunderbird and other CalDAV apps can show and change your tasks."
    >
      <dl className={styles.values}>
        <Value name="Address" value={caldavUrl} />
        {email && <Value name="User name" value={email} />}
        {result?.secret && <Value name="Password" value={result.secret} />}
      </dl>
      {result && (
        <p className={styles.result} role="alert" data-error={result.isError || undefined}>
          {result.text}
        </p>
      )}
      {email === null && (
        <p>
          Without an account, only apps on this computer can connect, with any user name and
          password. For a phone, create an account below.
        </p>
      )}
      {email !== null && !result?.secret && (
        <AccountForm action="connectDevice" anchor={ANCHOR}>
          <Fields>
            <TypedField label="Device" name="name" placeholder="My phone" autoComplete="off" />
            <FieldRow>
              <Button>Create a password for it</Button>
            </FieldRow>
          </Fields>
        </AccountForm>
      )}
      {email !== null && <p>{adviceFor(caldavUrl)}</p>}
      <DeviceSteps />
    </Part>
  );
}

function adviceFor(url: string): string {
  const usual =
    'Your own password does not work there. To disconnect a device, revoke it under API tokens.';
  if (isLoopbackUrl(url))
    return `${usual} This address works only on this computer: a phone needs Lockstep to be served on your network, with HTTPS.`;
  if (url.startsWith('http:'))
    return `${usual} This address has no HTTPS, so others on the network can read the password, and Apple's devices may refuse it.`;
  return usual;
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

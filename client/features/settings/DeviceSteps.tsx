import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Message } from '../../domain/messages/i18n';
import styles from './ConnectDevice.module.css';

const STEPS: [app: Message, ...steps: Message[]][] = [
  [
    msg`iPhone or iPad: Reminders`,
    msg`Open Settings, then Apps, Reminders, Reminders Accounts and Add Account.`,
    msg`Choose Other, then Add CalDAV Account.`,
    msg`Enter the address as the server, with the user name and the password.`,
    msg`Turn Reminders on and Calendars off, and save.`,
  ],
  [
    msg`Mac: Reminders`,
    msg`In Reminders, open the Reminders menu, and choose Add Account.`,
    msg`Choose Other CalDAV Account, and the type Manual.`,
    msg`Enter the user name, the password and the address, and sign in.`,
  ],
  [
    msg`Android: Tasks.org`,
    msg`Open Settings, then Add account, and choose CalDAV.`,
    msg`Enter the user name, the password and, as the URL, the address.`,
    msg`Save. Your projects appear as lists.`,
  ],
  [
    msg`Android: DAVx⁵, for jtx Board`,
    msg`Add an account, and choose Login with URL and user name.`,
    msg`Enter the address as the base URL, with the user name and the password.`,
    msg`Under CalDAV, turn on the lists that you want.`,
  ],
  [
    msg`Thunderbird`,
    msg`Open Tasks, choose New Calendar, and then On the Network.`,
    msg`Enter the user name and, as the location, the address. Choose Find Calendars.`,
    msg`Enter the password, tick the lists that you want, and subscribe.`,
  ],
];

export function DeviceSteps(): ReactNode {
  const { t } = useLingui();
  return (
    <div className={styles.steps}>
      {STEPS.map(([app, ...steps]) => (
        <details key={app.id}>
          <summary>{t(app)}</summary>
          <ol>
            {steps.map((step) => (
              <li key={step.id}>{t(step)}</li>
            ))}
          </ol>
        </details>
      ))}
    </div>
  );
}

import type { ReactNode } from 'react';
import styles from './ConnectDevice.module.css';

const STEPS: Record<string, string[]> = {
  'iPhone or iPad: Reminders': [
    'Open Settings, then Apps, Reminders, Reminders Accounts and Add Account.',
    'Choose Other, then Add CalDAV Account.',
    'Enter the address as the server, with the user name and the password.',
    'Turn Reminders on and Calendars off, and save.',
  ],
  'Mac: Reminders': [
    'In Reminders, open the Reminders menu, and choose Add Account.',
    'Choose Other CalDAV Account, and the type Manual.',
    'Enter the user name, the password and the address, and sign in.',
  ],
  'Android: Tasks.org': [
    'Open Settings, then Add account, and choose CalDAV.',
    'Enter the user name, the password and, as the URL, the address.',
    'Save. Your projects appear as lists.',
  ],
  'Android: DAVx⁵, for jtx Board': [
    'Add an account, and choose Login with URL and user name.',
    'Enter the address as the base URL, with the user name and the password.',
    'Under CalDAV, turn on the lists that you want.',
  ],
  Thunderbird: [
    'Open Tasks, choose New Calendar, and then On the Network.',
    'Enter the user name and, as the location, the address. Choose Find Calendars.',
    'Enter the password, tick the lists that you want, and subscribe.',
  ],
};

export function DeviceSteps(): ReactNode {
  return (
    <div className={styles.steps}>
      {Object.entries(STEPS).map(([app, steps]) => (
        <details key={app}>
          <summary>{app}</summary>
          <ol>
            {steps.map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ol>
        </details>
      ))}
    </div>
  );
}

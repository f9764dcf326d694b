import type { ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import { Button } from '../../ui/Button';
import { Entry, Part } from '../../ui/Entries';
import { AccountForm } from '../account/AccountForm';

export function CalendarFeed(): ReactNode {
  const details = useAppSelector(({ account }) => account.details);
  if (!details) return null;
  const { hasFeed } = details;
  return (
    <Part
      heading="Calendar feed"
      text="A calendar app can show your dated tasks. Whoever has the address can read them."
    >
      <ul>
        <Entry
          name={hasFeed ? 'On' : 'Off'}
          detail={hasFeed ? 'A new address ends the old one.' : 'There is no address yet.'}
        >
          <AccountForm action="createFeed">
            <Button>{hasFeed ? 'New address' : 'Create address'}</Button>
          </AccountForm>
          {hasFeed && (
            <AccountForm action="revokeFeed">
              <Button>Turn feed off</Button>
            </AccountForm>
          )}
        </Entry>
      </ul>
    </Part>
  );
}

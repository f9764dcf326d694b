import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import { Button } from '../../ui/Button';
import { Entry, Part } from '../../ui/Entries';
import { AccountForm } from '../account/AccountForm';

export function CalendarFeed(): ReactNode {
  const { t } = useLingui();
  const details = useAppSelector(({ account }) => account.details);
  if (!details) return null;
  const { hasFeed } = details;
  return (
    <Part
      heading={t`Calendar feed`}
      text={t`A calendar app can show your dated tasks. Whoever has the address can read them.`}
    >
      <ul>
        <Entry
          name={hasFeed ? t`On` : t`Off`}
          detail={hasFeed ? t`A new address ends the old one.` : t`There is no address yet.`}
        >
          <AccountForm action="createFeed">
            <Button>{hasFeed ? t`New address` : t`Create address`}</Button>
          </AccountForm>
          {hasFeed && (
            <AccountForm action="revokeFeed">
              <Button>{t`Turn feed off`}</Button>
            </AccountForm>
          )}
        </Entry>
      </ul>
    </Part>
  );
}

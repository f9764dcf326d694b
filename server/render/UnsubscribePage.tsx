import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { SETTINGS_PATH } from '../../client/domain/paths';
import type { MailKind } from '../../client/domain/people/profile';
import { PageTitle } from '../../client/features/navigation/PageTitle';
import { Button, ButtonLink } from '../../client/ui/Button';
import { EmptyState } from '../../client/ui/EmptyState';

/** The page stands alone, since whoever opens it need not be signed in. */
export function UnsubscribePage({ kind, isDone }: { kind: MailKind; isDone: boolean }): ReactNode {
  const { t } = useLingui();
  const heading = isDone ? t`You are unsubscribed` : t`Stop these mails?`;
  const texts = {
    mailNotifications: isDone
      ? t`Lockstep no longer mails you your notifications.`
      : t`Lockstep will no longer mail you your notifications.`,
    mailReminders: isDone
      ? t`Lockstep no longer mails you your reminders.`
      : t`Lockstep will no longer mail you your reminders.`,
    mailDigest: isDone
      ? t`Lockstep no longer mails you your morning digest.`
      : t`Lockstep will no longer mail you your morning digest.`,
  };
  return (
    <EmptyState icon="bell" heading={heading} text={texts[kind]}>
      <PageTitle>{heading}</PageTitle>
      {isDone ? (
        <ButtonLink href={`${SETTINGS_PATH}#mail`}>{t`Choose in Settings`}</ButtonLink>
      ) : (
        <form method="post">
          <Button primary>{t`Unsubscribe`}</Button>
        </form>
      )}
    </EmptyState>
  );
}

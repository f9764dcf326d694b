import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { AccountAction } from '../../domain/people/account';
import { useAppSelector } from '../../store/hooks';
import { Button } from '../../ui/Button';
import { useCopyText } from '../pickers/useCopyText';
import styles from './Account.module.css';

/** The answers to these forms stand beside them, and all others at the top of the page. */
const PLACES: Partial<Record<AccountAction, string>> = {
  addUser: 'users',
  connectDevice: 'devices',
  revoke: 'revoked',
  stopWebhook: 'revoked',
  beginSecondFactor: 'secondFactor',
  confirmSecondFactor: 'secondFactor',
  changeSecondFactor: 'secondFactor',
};

export function FeedbackNote({ at }: { at?: string }): ReactNode {
  const { t } = useLingui();
  const copyText = useCopyText();
  const feedback = useAppSelector(({ account }) => account.feedback);
  if (!feedback || (feedback.action && PLACES[feedback.action]) !== at) return null;
  const { secret } = feedback;
  return (
    <div className={styles.feedback} role="alert" data-error={feedback.isError || undefined}>
      {feedback.text}
      {secret && <code>{secret}</code>}
      {secret && (
        <Button type="button" onClick={() => copyText(secret)}>
          {t`Copy`}
        </Button>
      )}
    </div>
  );
}

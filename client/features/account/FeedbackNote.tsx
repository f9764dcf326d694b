import type { ReactNode } from 'react';
import type { AccountAction } from '../../domain/people/account';
import { useAppSelector } from '../../store/hooks';
import styles from './Account.module.css';

/** The answers to these forms stand beside them, and all others at the top of the page. */
const PLACES: Partial<Record<AccountAction, string>> = {
  connectDevice: 'devices',
  beginSecondFactor: 'secondFactor',
  confirmSecondFactor: 'secondFactor',
  changeSecondFactor: 'secondFactor',
};

export function FeedbackNote({ at }: { at?: string }): ReactNode {
  const feedback = useAppSelector(({ account }) => account.feedback);
  if (!feedback || (feedback.action && PLACES[feedback.action]) !== at) return null;
  return (
    <div className={styles.feedback} role="alert" data-error={feedback.isError || undefined}>
      {feedback.text}
      {feedback.secret && <code>{feedback.secret}</code>}
    </div>
  );
}

import type { ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import styles from './Account.module.css';

export function FeedbackNote(): ReactNode {
  const feedback = useAppSelector(({ account }) => account.feedback);
  // Connecting a device shows its own result, beside the steps that need it.
  if (!feedback || feedback.action === 'connectDevice') return null;
  return (
    <div className={styles.feedback} role="alert" data-error={feedback.isError || undefined}>
      {feedback.text}
      {feedback.secret && <code>{feedback.secret}</code>}
    </div>
  );
}

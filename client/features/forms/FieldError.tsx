import type { ReactNode } from 'react';
import styles from './forms.module.css';
import type { DraftField } from './useDraft';

export function FieldError({ field, subject }: { field: DraftField; subject: string }): ReactNode {
  if (!field.draft?.error) return null;
  return (
    <p id={field.errorId} role="alert" className={styles.error}>
      {`${subject} ${field.draft.error}.`}
    </p>
  );
}

import type { ReactNode } from 'react';
import { wordFault } from '../../domain/messages/wordRefusal';
import { useAppSelector } from '../../store/hooks';
import { selectLanguage } from '../../store/selectors';
import styles from './forms.module.css';
import type { DraftField } from './useDraft';

/** Without a `subject`, the field goes by its usual name. */
export function FieldError({ field, subject }: { field: DraftField; subject?: string }): ReactNode {
  const language = useAppSelector(selectLanguage);
  if (!field.draft?.fault) return null;
  return (
    <p id={field.errorId} role="alert" className={styles.error}>
      {wordFault(field.draft.fault, language, subject)}
    </p>
  );
}

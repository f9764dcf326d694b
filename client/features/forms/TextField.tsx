import type { ReactNode } from 'react';
import { FieldError } from './FieldError';
import styles from './forms.module.css';
import { useDraft, type DraftSource } from './useDraft';

interface Props extends DraftSource {
  label: string;
  /** The field's name in an error, if not its usual one. */
  subject?: string;
  multiline?: boolean;
  type?: 'date';
  /** Unlike a saved value, this is sent even if the user leaves it as it is. */
  initial?: string;
  autoFocus?: boolean;
}

/** Given a saved value, this field sends it along with the new one, so that a clash is noticed. */
export function TextField(props: Props): ReactNode {
  const { label, subject, multiline, type, initial, autoFocus, ...source } = props;
  const field = useDraft({ saved: initial, ...source });
  const { draft, control } = field;
  const Control = multiline ? 'textarea' : 'input';
  return (
    <div className={styles.field}>
      <label htmlFor={control.id}>{label}</label>
      <Control {...control} type={type} autoFocus={autoFocus} />
      {source.saved !== undefined && (
        <input type="hidden" name={`was.${source.field}`} value={draft?.was ?? source.saved} />
      )}
      <FieldError field={field} subject={subject} />
    </div>
  );
}

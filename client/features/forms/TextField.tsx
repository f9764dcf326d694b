import type { ReactNode } from 'react';
import { clashes } from '../../domain/commands/late/clashes';
import { Clash } from './Clash';
import { FieldError } from './FieldError';
import styles from './forms.module.css';
import { useDraft, type DraftSource } from './useDraft';

interface Props extends DraftSource {
  label: string;
  multiline?: boolean;
  type?: 'date';
  /** Unlike a saved value, this is sent even if the user leaves it as it is. */
  initial?: string;
  autoFocus?: boolean;
}

/** Given a saved value, this field sends it along with the new one, so that a clash is noticed. */
export function TextField(props: Props): ReactNode {
  const { label, multiline, type, initial, autoFocus, ...source } = props;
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
      {draft && source.saved !== undefined && clashes(source.saved, draft.was, draft.value) ? (
        <Clash field={source.field} theirs={source.saved} onUseTheirs={field.discard} />
      ) : (
        <FieldError field={field} subject={`The ${label.toLowerCase()}`} />
      )}
    </div>
  );
}

import type { ReactNode } from 'react';
import { clashes } from '../../domain/commands/late/clashes';
import { Clash } from './Clash';
import { FieldError } from './FieldError';
import styles from './forms.module.css';
import { useDraft, type DraftSource } from './useDraft';

interface Props extends DraftSource {
  label: string;
  multiline?: boolean;
  autoFocus?: boolean;
}

/** Given a saved value, this field sends it along with the new one, so that a clash is noticed. */
export function TextField({ label, multiline, autoFocus, ...source }: Props): ReactNode {
  const field = useDraft(source);
  const { draft, control } = field;
  const Control = multiline ? 'textarea' : 'input';
  return (
    <div className={styles.field}>
      <label htmlFor={control.id}>{label}</label>
      <Control {...control} autoFocus={autoFocus} />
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

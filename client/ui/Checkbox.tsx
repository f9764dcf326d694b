import type { ReactNode } from 'react';
import styles from './Checkbox.module.css';

interface Props {
  checked: boolean;
  label: string;
  priority: string | null;
  /** The checkbox submits this field, and is disabled without one. */
  field: [name: string, value: string] | undefined;
}

/** This is a submit button, because a real checkbox cannot send its form without JavaScript. */
export function Checkbox({ checked, label, priority, field }: Props): ReactNode {
  return (
    <button
      className={styles.checkbox}
      role="checkbox"
      aria-checked={checked}
      aria-label={label}
      data-priority={priority}
      name={field?.[0]}
      value={field?.[1]}
      disabled={!field}
    />
  );
}

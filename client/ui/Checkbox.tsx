import type { ReactNode } from 'react';
import styles from './Checkbox.module.css';

interface Props {
  checked: boolean;
  label: string;
  priority: string | null;
  /** The field that it submits. Without one it is disabled. */
  field: [name: string, value: string] | undefined;
}

/** A submit button, because a real checkbox cannot send its form without JavaScript. */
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

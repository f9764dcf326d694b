import type { ComponentProps, ReactNode } from 'react';
import styles from './Checkbox.module.css';

interface Props extends ComponentProps<'button'> {
  checked: boolean;
  label: string;
}

/** A submit button, because a real checkbox cannot send its form without JavaScript. */
export function Checkbox({ checked, label, ...button }: Props): ReactNode {
  return (
    <button
      className={styles.checkbox}
      role="checkbox"
      aria-checked={checked}
      aria-label={label}
      {...button}
    />
  );
}

import type { ReactNode } from 'react';
import styles from './Avatar.module.css';

export function Avatar({ name, label = name }: { name: string; label?: string }): ReactNode {
  const [first = [], ...others] = name
    .trim()
    .split(/\s+/)
    .map((word) => Array.from(word));
  const initials = [first[0], others.at(-1)?.[0] ?? first[1]].join('').toUpperCase();
  // The style sheet draws the initials, so that they are never copied or read out as text.
  return (
    <span
      className={styles.avatar}
      role="img"
      aria-label={label}
      title={label}
      data-initials={initials}
    />
  );
}

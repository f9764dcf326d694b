import type { ReactNode } from 'react';
import styles from './Segmented.module.css';
import { Link } from './Link';

interface Props {
  label: string;
  choices: { label: string; href: string; isCurrent: boolean }[];
}

export function Segmented({ label, choices }: Props): ReactNode {
  return (
    <nav className={styles.segmented} aria-label={label}>
      {choices.map((choice) => (
        <Link key={choice.href} href={choice.href} aria-current={choice.isCurrent || undefined}>
          {choice.label}
        </Link>
      ))}
    </nav>
  );
}

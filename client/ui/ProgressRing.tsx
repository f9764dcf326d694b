import type { ReactNode } from 'react';
import styles from './ProgressRing.module.css';

interface Props {
  done: number;
  total: number;
  color: string;
}

export function ProgressRing({ done, total, color }: Props): ReactNode {
  const percent = total === 0 ? 0 : Math.round((100 * done) / total);
  return (
    <svg className={styles.ring} viewBox="0 0 16 16" data-color={color} aria-hidden>
      <circle cx="8" cy="8" r="6.5" strokeWidth="1.3" />
      <circle
        cx="8"
        cy="8"
        r="2.25"
        strokeWidth="4.5"
        pathLength="100"
        strokeDasharray={`${percent} 100`}
      />
    </svg>
  );
}

import type { ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import styles from './Transfer.module.css';

export function Progress(): ReactNode {
  const step = useAppSelector(({ imports }) => imports.step);
  return (
    step && (
      <p className={styles.progress}>
        <progress value={step.progress} aria-label={step.name} />
        {`${step.name}…`}
      </p>
    )
  );
}

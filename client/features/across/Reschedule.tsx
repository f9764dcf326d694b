import type { ReactNode } from 'react';
import { CommandForm } from '../forms/CommandForm';
import styles from './Across.module.css';

export function Reschedule({ tids, day }: { tids: string[]; day: string }): ReactNode {
  return (
    <CommandForm command="task/schedule" args={{ tids, day }}>
      <button className={styles.reschedule}>Reschedule to today</button>
    </CommandForm>
  );
}

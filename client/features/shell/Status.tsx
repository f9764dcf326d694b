import type { ReactNode } from 'react';
import { DISK_FULL, SIGNED_OUT } from '../../store/connection';
import { useAppSelector } from '../../store/hooks';
import styles from './Status.module.css';

/** Says "Saved" only when the server has confirmed every change. */
export function Status(): ReactNode {
  const waiting = useAppSelector((state) => state.outbox.length);
  const trouble = useAppSelector((state) => state.connection.trouble);

  let text = waiting > 0 ? 'Saving' : 'Saved';
  if (trouble) {
    const cause =
      { [DISK_FULL]: 'Disk full', [SIGNED_OUT]: 'Signed out' }[trouble.status] ?? 'Offline';
    text = waiting > 0 ? `${cause} · ${waiting} waiting` : cause;
  }
  return (
    <p
      role="status"
      className={styles.status}
      title={trouble?.detail}
      data-trouble={trouble ? '' : undefined}
    >
      {text}
    </p>
  );
}

import type { ReactNode } from 'react';
import styles from './Page.module.css';

interface Props {
  heading: string;
  text?: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ heading, text, actions, children }: Props): ReactNode {
  return (
    <div className={styles.page}>
      <div className={styles.top}>
        <h1 dir="auto">{heading}</h1>
        {actions}
      </div>
      {text && (
        <p className={styles.text} dir="auto">
          {text}
        </p>
      )}
      {children}
    </div>
  );
}

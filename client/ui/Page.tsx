import type { ReactNode } from 'react';
import styles from './Page.module.css';

interface Props {
  heading: string;
  text?: string;
  actions?: ReactNode;
  isWide?: boolean;
  children: ReactNode;
}

export function Page({ heading, text, actions, isWide, children }: Props): ReactNode {
  return (
    <div className={isWide ? styles.wide : styles.page}>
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

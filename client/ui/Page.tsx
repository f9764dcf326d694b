import type { ReactNode } from 'react';
import styles from './Page.module.css';

interface Props {
  heading: string;
  text?: string;
  /** A phone shows this under the heading, in place of the controls that it has no room for. */
  summary?: string;
  actions?: ReactNode;
  isWide?: boolean;
  children: ReactNode;
}

export function Page({ heading, text, summary, actions, isWide, children }: Props): ReactNode {
  return (
    <div className={isWide ? styles.wide : styles.page}>
      <div className={styles.top}>
        <h1 dir="auto">{heading}</h1>
        {actions}
      </div>
      {summary && <p className={styles.summary}>{summary}</p>}
      {text && (
        <p className={styles.text} dir="auto">
          {text}
        </p>
      )}
      {children}
    </div>
  );
}

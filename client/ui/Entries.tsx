import type { ReactNode } from 'react';
import styles from './Entries.module.css';

export function Part({
  id,
  heading,
  text,
  children,
}: {
  id?: string;
  heading: string;
  text?: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <section id={id} className={styles.part} aria-label={heading}>
      <h2>{heading}</h2>
      {text && <p>{text}</p>}
      {children}
    </section>
  );
}

/** Renders one line of a list of people, sessions or tokens. Its children are its actions. */
export function Entry({
  name,
  detail,
  children,
}: {
  name: string;
  detail: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <li className={styles.entry}>
      <div>
        <bdi>{name}</bdi>
        <small>{detail}</small>
      </div>
      {children && <div className={styles.actions}>{children}</div>}
    </li>
  );
}

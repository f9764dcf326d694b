import type { ComponentProps, ReactNode } from 'react';
import styles from './Button.module.css';

interface Emphasis {
  primary?: boolean;
}

export function Button({ primary, ...props }: ComponentProps<'button'> & Emphasis): ReactNode {
  return <button className={primary ? styles.primary : styles.button} {...props} />;
}

export function ButtonLink({ primary, ...props }: ComponentProps<'a'> & Emphasis): ReactNode {
  return <a className={primary ? styles.primary : styles.button} {...props} />;
}

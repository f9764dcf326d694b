import type { ReactNode } from 'react';
import styles from './Icon.module.css';

export type IconName =
  'alert' | 'check' | 'close' | 'listChecks' | 'menu' | 'pencil' | 'plus' | 'searchX' | 'trash';

/** Icons are masks in the style sheet, so each costs one element and no JavaScript. */
export function Icon({ name }: { name: IconName }): ReactNode {
  return <span className={styles[name]} />;
}

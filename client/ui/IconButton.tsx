import type { ComponentProps, ReactNode } from 'react';
import styles from './Button.module.css';
import { withIcon, type IconName } from './Icon';
import { Link } from './Link';

interface Face {
  icon: IconName;
  /** The accessible name, and the tooltip. */
  label: string;
}

export function IconButton({ icon, label, ...props }: ComponentProps<'button'> & Face): ReactNode {
  return (
    <button className={withIcon(icon, styles.icon)} title={label} aria-label={label} {...props} />
  );
}

export function IconLink({ icon, label, ...props }: ComponentProps<'a'> & Face): ReactNode {
  return (
    <Link className={withIcon(icon, styles.icon)} title={label} aria-label={label} {...props} />
  );
}

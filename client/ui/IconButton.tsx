import type { ComponentProps, ReactNode } from 'react';
import styles from './Button.module.css';
import { withIcon, type IconName } from './Icon';
import { Link } from './Link';

interface Face {
  icon: IconName;
  /** The label is both the accessible name and the tooltip. */
  label: string;
}

/** Styles a bare element, for lists in which a component around each button would cost too much. */
export function iconButtonClass(icon: IconName): string {
  return withIcon(icon, styles.icon);
}

export function IconButton({ icon, label, ...props }: ComponentProps<'button'> & Face): ReactNode {
  return <button className={iconButtonClass(icon)} title={label} aria-label={label} {...props} />;
}

export function IconLink({ icon, label, ...props }: ComponentProps<'a'> & Face): ReactNode {
  return <Link className={iconButtonClass(icon)} title={label} aria-label={label} {...props} />;
}

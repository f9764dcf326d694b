import type { ComponentProps, ReactNode } from 'react';
import styles from './Chip.module.css';
import { withIcon, type IconName } from './Icon';

interface Props extends ComponentProps<'button'> {
  icon: IconName;
  /** The chip shows a value, and not the name of an empty field. */
  isSet?: boolean;
}

/** A small button that shows a field's value and opens its picker. */
export function Chip({ icon, isSet, children, ...props }: Props): ReactNode {
  return (
    <button
      type="button"
      className={withIcon(icon, styles.chip)}
      data-set={isSet || undefined}
      {...props}
    >
      {children && <bdi>{children}</bdi>}
    </button>
  );
}

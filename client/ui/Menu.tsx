import type { ComponentProps, ReactNode } from 'react';
import { withIcon, type IconName } from './Icon';
import { IconButton } from './IconButton';
import styles from './Menu.module.css';
import { Popover } from './Popover';
import { Link } from './Link';

interface Face {
  icon?: IconName;
  /** The hint is shown at the end of the line. */
  hint?: string;
  /** A longer remark gets a line of its own. */
  note?: string;
}

export function Menu({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <Popover opener={(props) => <IconButton icon="more" label={label} {...props} />}>
      {children}
    </Popover>
  );
}

export function MenuButton({
  icon,
  hint,
  note,
  children,
  ...props
}: ComponentProps<'button'> & Face): ReactNode {
  return (
    <button className={icon ? withIcon(icon, styles.item) : styles.item} {...props}>
      <bdi>
        {children}
        {note && <span>{note}</span>}
      </bdi>
      {hint && <small>{hint}</small>}
    </button>
  );
}

export function MenuLink({ icon, ...props }: ComponentProps<'a'> & { icon: IconName }): ReactNode {
  return <Link className={withIcon(icon, styles.item)} {...props} />;
}

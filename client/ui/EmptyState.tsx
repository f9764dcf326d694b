import type { ComponentProps, ReactNode } from 'react';
import styles from './EmptyState.module.css';
import { Icon, type IconName } from './Icon';

interface Props extends ComponentProps<'div'> {
  icon: IconName;
  heading: string;
  text: string;
}

/** Fills a page that has nothing to list. Its children say what to do next. */
export function EmptyState({ icon, heading, text, children, ...rest }: Props): ReactNode {
  return (
    <div className={styles.empty} {...rest}>
      <Icon name={icon} />
      <h1>{heading}</h1>
      <p>{text}</p>
      {children}
    </div>
  );
}

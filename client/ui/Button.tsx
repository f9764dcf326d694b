import type { ComponentProps, ReactNode } from 'react';
import styles from './Button.module.css';
import { withIcon, type IconName } from './Icon';
import { Link } from './Link';

interface Emphasis {
  primary?: boolean;
}

export function Button({ primary, ...props }: ComponentProps<'button'> & Emphasis): ReactNode {
  return <button className={primary ? styles.primary : styles.button} {...props} />;
}

export function ButtonLink({ primary, ...props }: ComponentProps<'a'> & Emphasis): ReactNode {
  return <Link className={primary ? styles.primary : styles.button} {...props} />;
}

export function QuietButton({
  icon,
  ...props
}: ComponentProps<'button'> & { icon: IconName }): ReactNode {
  return <button className={withIcon(icon, styles.quiet)} {...props} />;
}

/** This button is for a form that, with JavaScript, is sent as soon as it changes. */
export function ButtonWithoutScript(props: ComponentProps<'button'>): ReactNode {
  return <button className={[styles.primary, styles.withoutScript].join(' ')} {...props} />;
}

import type { ReactNode } from 'react';
import { formatCount } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectLanguage } from '../../store/selectors';
import styles from './GroupHeading.module.css';

interface Props {
  name: string;
  count?: number;
  note?: string;
  isUrgent?: boolean;
  /** A control that stands before the name. */
  lead?: ReactNode;
  'data-section'?: string | undefined;
  /** Actions go at the end of the line. */
  children?: ReactNode;
}

export function GroupHeading({
  name,
  count,
  note,
  isUrgent,
  lead,
  children,
  ...rest
}: Props): ReactNode {
  const language = useAppSelector(selectLanguage);
  return (
    <div className={styles.heading} data-urgent={isUrgent || undefined} {...rest}>
      {lead}
      <h2 dir="auto">{name}</h2>
      <span>{note ?? (count ? formatCount(count, language) : '')}</span>
      {children}
    </div>
  );
}

import type { ReactNode } from 'react';
import { ButtonLink } from '../../ui/Button';
import { IconLink } from '../../ui/IconButton';
import { hrefOf, type Options } from './address';
import { useAddress } from './useAddress';
import styles from './Pager.module.css';

interface Props {
  heading: string;
  /** Names the stretch of time that one step turns by, such as "week". */
  unit: string;
  /** Returns the options of the page so many steps away. Today's page is at null. */
  turned: (steps: number | null) => Options;
  children?: ReactNode;
}

/** Turns a calendar or the timeline back and forth. */
export function Pager({ heading, unit, turned, children }: Props): ReactNode {
  const address = useAddress();
  const link = (steps: number | null) => ({
    href: hrefOf(address, turned(steps)),
    'data-in-place': '',
  });
  return (
    <div className={styles.pager}>
      <h2 aria-live="polite">{heading}</h2>
      {children}
      <IconLink icon="chevronLeft" label={`Previous ${unit}`} {...link(-1)} />
      <ButtonLink aria-label={`Today’s ${unit}`} {...link(null)}>
        Today
      </ButtonLink>
      <IconLink icon="chevronRight" label={`Next ${unit}`} {...link(1)} />
    </div>
  );
}

import type { ComponentProps, ReactNode } from 'react';
import { Link } from './Link';
import styles from './Log.module.css';

interface Props extends ComponentProps<'ul'> {
  label: string;
  /** The address of the next page, if there is one. */
  older: string | undefined;
  olderText?: string;
  note: string | false;
}

/** Lists one page of items. If they are things that happened, the latest comes first. */
export function Log({ label, older, olderText = 'Older items', note, ...list }: Props): ReactNode {
  return (
    <>
      <ul className={styles.log} aria-label={label} {...list} />
      {older && (
        <Link className={styles.older} rel="next" href={older}>
          {olderText}
        </Link>
      )}
      {note && <p className={styles.note}>{note}</p>}
    </>
  );
}

export function LogItem(props: ComponentProps<'li'>): ReactNode {
  return <li className={styles.item} {...props} />;
}

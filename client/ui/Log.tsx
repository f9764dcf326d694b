import type { ComponentProps, ReactNode } from 'react';
import { Link } from './Link';
import styles from './Log.module.css';

interface Props extends ComponentProps<'ul'> {
  label: string;
  /** The address of the next page, if there is one. */
  older: string | undefined;
  note: string | false;
}

/** Lists one page of things that happened, the latest first. */
export function Log({ label, older, note, ...list }: Props): ReactNode {
  return (
    <>
      <ul className={styles.log} aria-label={label} {...list} />
      {older && (
        <Link className={styles.older} rel="next" href={older}>
          Older items
        </Link>
      )}
      {note && <p className={styles.note}>{note}</p>}
    </>
  );
}

export function LogItem(props: ComponentProps<'li'>): ReactNode {
  return <li className={styles.item} {...props} />;
}

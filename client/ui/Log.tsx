import { useLingui } from '@lingui/react/macro';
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
export function Log({ label, older, olderText, note, ...list }: Props): ReactNode {
  const { t } = useLingui();
  return (
    <>
      <ul className={styles.log} aria-label={label} {...list} />
      {older && (
        // The key makes each page's link a new one, so the focus does not stay at the far end.
        <Link key={older} className={styles.older} rel="next" href={older}>
          {olderText ?? t`Older items`}
        </Link>
      )}
      {note && <p className={styles.note}>{note}</p>}
    </>
  );
}

/** Shows an item that leads to one place from anywhere on its row. */
export function LogLink({
  href,
  name,
  detail,
}: {
  href: string;
  name: string;
  detail?: string;
}): ReactNode {
  return (
    <li>
      <Link className={styles.link} href={href}>
        <bdi>{name}</bdi> {detail && <small>{detail}</small>}
      </Link>
    </li>
  );
}

export function LogItem(props: ComponentProps<'li'>): ReactNode {
  return <li className={styles.item} {...props} />;
}

import { useLingui } from '@lingui/react/macro';
import { type ReactNode } from 'react';
import { useParams } from 'react-router';
import { withoutAddresses } from '../../domain/values/links';
import { useAppSelector } from '../../store/hooks';
import type { TaskWindow } from '../../store/lists/taskWindow';
import { Link } from '../../ui/Link';
import { hrefOf, restarted } from '../views/address';
import { useAddress } from '../views/useAddress';
import { useTaskWindow } from '../views/useTaskWindow';
import styles from './Timeline.module.css';

/** Keeps the tasks without a date at hand, to be dragged in. A bar that is dropped here loses its dates. */
export function Undated({ window }: { window: TaskWindow }): ReactNode {
  const { t } = useLingui();
  const address = useAddress();
  const { tid: openTid } = useParams();
  const selection = useAppSelector((state) => state.selection);
  const { rows, next } = useTaskWindow(window, { isOpenEnded: false });

  return (
    <section className={styles.undated} aria-label={t`No date`} data-undated>
      <h3>{t`No date`}</h3>
      <ul>
        {rows.map(({ task: { tid, descr } }) => (
          <li
            key={tid}
            data-task={tid}
            data-selected={selection.includes(tid) || undefined}
            aria-current={tid === openTid || undefined}
          >
            <Link href={hrefOf(address, {}, tid)} title={descr} data-in-place="">
              <bdi>{withoutAddresses(descr)}</bdi>
            </Link>
          </li>
        ))}
        {next !== null && (
          <li>
            <Link href={hrefOf(restarted(address), { view: 'list', due: 'none' })}>{t`More…`}</Link>
          </li>
        )}
      </ul>
      {rows.length === 0 && <p>{t`No task is without a date.`}</p>}
    </section>
  );
}

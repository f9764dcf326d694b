import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { LIMITS } from '../../domain/limits';
import { PAGE_ROWS } from '../../domain/lists';
import { TRASH_PATH } from '../../domain/paths';
import { trashPlaceOf } from '../../domain/trash';
import { selectIsOffline } from '../../store/connection';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { loadTrash } from '../../store/loading';
import { selectTrash } from '../../store/trash';
import { Page } from '../../ui/Page';
import { Link } from '../../ui/Link';

import { useOnChange } from '../navigation/useOnChange';
import { PageTitle } from '../shell/PageTitle';
import { keepFocusInList } from '../tasks/keepFocusInList';
import { placeIn } from './loader';
import styles from './Trash.module.css';
import { TrashRow } from './TrashRow';

export function TrashPage(): ReactNode {
  const dispatch = useAppDispatch();
  const after = placeIn(useSearchParams()[0]);
  const items = useAppSelector((state) => selectTrash(state, after));
  const isOffline = useAppSelector(selectIsOffline);
  const epoch = useAppSelector((state) => state.replica.epoch);
  const confirmed = useAppSelector((state) => selectTrash({ ...state, outbox: [] }, after).length);
  // As rows leave, later ones move up into the page.
  useOnChange([epoch, confirmed, isOffline], () => void dispatch(loadTrash(after)));

  const last = items.length > PAGE_ROWS ? items[PAGE_ROWS - 1] : undefined;
  return (
    <Page
      heading="Trash"
      text={`Deleted tasks and projects stay here for ${LIMITS.trashDays} days.`}
    >
      <PageTitle>Trash</PageTitle>
      <ul className={styles.list} aria-label="Trash" onSubmit={keepFocusInList}>
        {items.slice(0, PAGE_ROWS).map((item) => (
          <TrashRow key={item.kind + item.id} item={item} />
        ))}
      </ul>
      {last && (
        <Link
          className={styles.older}
          rel="next"
          href={`${TRASH_PATH}?after=${trashPlaceOf(last)}`}
        >
          Older items
        </Link>
      )}
      {isOffline && <p className={styles.note}>More may appear when you are back online.</p>}
      {!isOffline && items.length === 0 && (
        <p className={styles.note}>
          Nothing here. What you delete can be brought back from this page.
        </p>
      )}
    </Page>
  );
}

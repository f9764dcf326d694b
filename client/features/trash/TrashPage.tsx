import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { shallowEqual } from 'react-redux';
import { useSearchParams } from 'react-router';
import { LIMITS } from '../../domain/limits';
import { PAGE_ROWS } from '../../domain/lists/lists';
import { TRASH_PATH } from '../../domain/paths';
import { trashPlaceOf, type TrashItem } from '../../domain/tasks/trash';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { selectTrash } from '../../store/lists/trash';
import { loadTrash } from '../../store/replica/loading';
import { selectCopies } from '../../store/selectors';
import { selectIsOffline } from '../../store/session/connection';
import { Confirm } from '../../ui/Confirm';
import { Log } from '../../ui/Log';
import { Page } from '../../ui/Page';
import { CommandForm } from '../forms/CommandForm';
import { PageTitle } from '../navigation/PageTitle';
import { useOnChange } from '../navigation/useOnChange';
import { placeIn } from './loader';
import { TrashRow } from './TrashRow';

export function TrashPage(): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const after = placeIn(useSearchParams()[0]);
  const items = useAppSelector((state) => selectTrash(state, after));
  const pids = useAppSelector((state) => Object.keys(selectCopies(state)), shallowEqual);
  const isOffline = useAppSelector(selectIsOffline);
  const epoch = useAppSelector((state) => state.replica.epoch);
  const confirmed = useAppSelector((state) => selectTrash({ ...state, outbox: [] }, after).length);
  // As rows leave, later ones move up into the page.
  useOnChange([epoch, confirmed, isOffline], () => void dispatch(loadTrash(after)));

  const { trashDays } = LIMITS;
  const last = items.length > PAGE_ROWS ? items[PAGE_ROWS - 1] : undefined;
  const shown = items.slice(0, PAGE_ROWS);
  const idsOf = (kind: TrashItem['kind']) =>
    shown.filter((item) => item.kind === kind).map(({ id }) => id);
  // The pages after this one hold only what is older than its last item.
  const victims = {
    tasks: idsOf('tasks'),
    projects: idsOf('projects'),
    olderThan: last?.deletedAt,
  };
  return (
    <Page
      heading={t`Trash`}
      text={t`Deleted tasks and projects stay here for ${plural(trashDays, { one: '# day', other: '# days' })}.`}
      actions={
        items.length > 0 &&
        !after && (
          <CommandForm command="trash/empty" args={victims} reaches={pids}>
            <Confirm
              opener={t`Empty trash`}
              question={t`Delete all of it for good, with its files? This cannot be undone.`}
              action={t`Delete all for good`}
            />
          </CommandForm>
        )
      }
    >
      <PageTitle>{t`Trash`}</PageTitle>
      <Log
        label={t`Trash`}
        older={last && `${TRASH_PATH}?after=${trashPlaceOf(last)}`}
        note={
          isOffline
            ? t`More may appear when you are back online.`
            : items.length === 0 &&
              t`Nothing here. What you delete can be brought back from this page.`
        }
      >
        {shown.map((item) => (
          <TrashRow key={item.kind + item.id} item={item} />
        ))}
      </Log>
    </Page>
  );
}

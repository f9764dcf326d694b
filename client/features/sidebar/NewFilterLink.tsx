import { useLingui } from '@lingui/react/macro';
import type { MouseEvent, ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { ALL_TASKS_PATH } from '../../domain/paths';
import { useAppDispatch } from '../../store/hooks';
import { overlayClosed, overlayOpened } from '../../store/screen/overlay';
import { IconLink } from '../../ui/IconButton';

const QUERY = '?edit=filter';

/** The editor counts as open from the click on, so it gets the keys that are typed while its page loads. */
export function NewFilterLink(): ReactNode {
  const { t } = useLingui();
  const [dispatch, navigate] = [useAppDispatch(), useNavigate()];

  async function open(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    dispatch(overlayOpened({ kind: 'filter', tids: [], isNew: true }));
    await navigate(ALL_TASKS_PATH + QUERY);
    // The user has gone elsewhere in the meantime.
    if (location.search !== QUERY) dispatch(overlayClosed());
  }

  return (
    <IconLink
      icon="plus"
      label={t`New filter`}
      href={ALL_TASKS_PATH + QUERY}
      onClick={(event) => void open(event)}
    />
  );
}

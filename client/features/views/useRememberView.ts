import { useEffect, useRef } from 'react';
import { rememberedView } from '../../domain/people/profile';
import { act } from '../../store/changes/commands';
import { useAppDispatch } from '../../store/hooks';
import { selectProfile } from '../../store/selectors';
import { entriesOf, idsIn, isFiltered, type Options } from './address';

const UNFOLDED_KEPT = 15;

/**
 * Remembers the view, order and folding that the user chooses. Arriving by a link that names no view,
 * such as one to a task, is no choice, and neither is anything done under a filter.
 */
export function useRememberView(pid: string | undefined, options: Options): void {
  const dispatch = useAppDispatch();
  const { view, sort, group, zoom } = options;
  const unfold = idsIn(options.unfold).slice(-UNFOLDED_KEPT).join('.');
  const isPlain = (view ?? 'list') === 'list' && !sort && !group && !unfold;
  const query = isPlain
    ? ''
    : new URLSearchParams(
        entriesOf({ view: view ?? 'list', sort, group, zoom, unfold }),
      ).toString();
  const isNarrowed = isFiltered(options);

  const last = useRef({ pid, query });
  useEffect(() => {
    const isChosen =
      view !== undefined || (last.current.pid === pid && last.current.query !== query);
    last.current = { pid, query };
    if (!pid || !isChosen || isNarrowed) return;
    dispatch((_, getState) => {
      if (rememberedView(selectProfile(getState()), pid) !== query)
        dispatch(act([{ type: 'view/remember', args: { pid, query } }]));
    });
  }, [dispatch, pid, query, view, isNarrowed]);
}

import { useEffect, useRef } from 'react';
import { useNavigate, useParams } from 'react-router';
import type { SavedFilter } from '../../domain/people/profile';
import { useAppSelector } from '../../store/hooks';
import { selectProfile } from '../../store/selectors';
import { hrefOf, readOptions, restarted, type Address } from './address';
import { useAddress } from './useAddress';

export interface FilterPage {
  /** The address that saving the page would store. */
  path: string;
  /** The saved filter that the page shows, and the one that it shows or was changed from. */
  saved: SavedFilter | undefined;
  origin: SavedFilter | undefined;
  /** The page from its start. Links that are made from this address remember `origin`. */
  address: Address;
}

export function useSavedFilter(): FilterPage {
  const filters = useFilterList();
  const { base, options } = restarted(useAddress());
  const path = hrefOf({ base, options }, { saved: undefined, comments: undefined });
  const saved = filters.find((each) => each.path === path);
  const origin = saved ?? filters.find(({ fid }) => fid === options.saved);
  return { path, saved, origin, address: { base, options: { ...options, saved: origin?.fid } } };
}

/** When a rename or an undo changes the saved filter that is shown, the page goes along. An open box stays open. */
export function useFollowSavedFilter({ path, saved }: FilterPage): void {
  const [filters, navigate, { tid }] = [useFilterList(), useNavigate(), useParams()];
  const { rename, edit, comment, add } = useAddress().options;
  const shown = useRef(saved);
  useEffect(() => {
    const last = shown.current;
    shown.current = saved;
    const moved = !saved && last?.path === path && filters.find(({ fid }) => fid === last.fid);
    if (!moved) return;
    const [base = '', search] = moved.path.split(/\?(.*)/);
    const options = readOptions(new URLSearchParams(search));
    const href = hrefOf({ base, options }, { rename, edit, comment, add }, tid);
    void navigate(href, { replace: true, preventScrollReset: true });
  });
}

function useFilterList(): SavedFilter[] {
  return useAppSelector((state) => selectProfile(state).filters);
}

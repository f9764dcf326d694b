import { useMemo } from 'react';
import { useLocation, useParams } from 'react-router';
import { readOptions, type Address } from './address';

/** Returns the same object while a task is opened and closed, so that no row renders again. */
export function useAddress(): Address {
  const { pathname, search } = useLocation();
  const base = baseOf(pathname, useParams().tid);
  return useMemo(
    () => ({ base, options: readOptions(new URLSearchParams(search)) }),
    [base, search],
  );
}

export function baseOf(pathname: string, tid: string | undefined): string {
  return pathname.replace(tid === undefined ? /\/+$/ : /\/[^/]+\/*$/, '');
}

import { useEffect, useMemo, useRef } from 'react';
import type { Defaults } from '../../domain/quickAdd/newTask';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { draftChanged, draftKey, draftsDiscarded } from '../../store/screen/drafts';

/** What the user has decided beside the text: in pickers, and about the phrases that were found. */
export interface Decisions {
  chosen: Partial<Defaults>;
  rejected: string[];
  accepted: string[];
}

const UNDECIDED: Decisions = { chosen: {}, rejected: [], accepted: [] };

/** Decisions are a draft beside the text's. They stay as long as it does, and go when it is cleared. */
export function useDecisions(form: string, text: string): [Decisions, (next: Decisions) => void] {
  const dispatch = useAppDispatch();
  const key = draftKey(form, 'decisions');
  const json = useAppSelector((state) => state.drafts[key]?.value);
  // A date that was picked for no text must not lie in wait for the next task, unless it was picked just now.
  const isJustMade = useRef(false);
  useEffect(() => void (isJustMade.current = false), [text]);
  useEffect(() => {
    if (text === '' && json && !isJustMade.current) dispatch(draftsDiscarded([key]));
  }, [dispatch, key, text, json]);
  return [
    useMemo(() => (json ? (JSON.parse(json) as Decisions) : UNDECIDED), [json]),
    (next) => {
      isJustMade.current = true;
      dispatch(draftChanged({ key, draft: { value: JSON.stringify(next) } }));
    },
  ];
}

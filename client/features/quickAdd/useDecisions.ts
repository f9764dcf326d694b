import { useEffect, useEffectEvent, useMemo, useRef } from 'react';
import { dateShownAs } from '../../domain/dates/zones';
import type { Defaults } from '../../domain/quickAdd/newTask';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { draftChanged, draftKey, draftsDiscarded } from '../../store/screen/drafts';
import { selectCalendar } from '../../store/selectors';

/** What the user has decided beside the text: in pickers, and about the phrases that were found. */
export interface Decisions {
  chosen: Partial<Defaults>;
  rejected: string[];
  accepted: string[];
}

/** The place of a calendar at which a box is open. */
export interface Spot extends Pick<Defaults, 'dueTime' | 'duration'> {
  due: string;
}

const UNDECIDED: Decisions = { chosen: {}, rejected: [], accepted: [] };

/** Decisions are a draft beside the text's. They stay as long as it does, and go when it is cleared. */
export function useDecisions(
  form: string,
  text: string,
  spot?: Spot,
): [Decisions, (next: Decisions) => void] {
  const dispatch = useAppDispatch();
  const key = draftKey(form, 'decisions');
  const json = useAppSelector((state) => state.drafts[key]?.value);
  // A date that was picked for no text must not lie in wait for the next task, unless it was picked just now.
  const isJustMade = useRef(false);
  useEffect(() => void (isJustMade.current = false), [text]);
  useEffect(() => {
    if (text === '' && json && !isJustMade.current) dispatch(draftsDiscarded([key]));
  }, [dispatch, key, text, json]);
  const { zone } = useAppSelector(selectCalendar);
  const at = spot && JSON.stringify(spot);
  const stored = useMemo<Decisions & { at?: string }>(
    () => (json ? (JSON.parse(json) as Decisions) : UNDECIDED),
    [json],
  );
  const decided =
    spot && stored.at !== at ? { ...stored, chosen: carriedTo(spot, stored.chosen, zone) } : stored;
  const decide = (next: Decisions) => {
    isJustMade.current = true;
    dispatch(draftChanged({ key, draft: { value: JSON.stringify({ ...next, at }) } }));
  };
  // A pick that has given way must not come back at the place where it was made. This is stored only as
  // the box arrives, since two tabs at different places would otherwise overwrite each other for ever.
  const arrive = useEffectEvent(() => text && json && decided !== stored && decide(decided));
  useEffect(() => void arrive(), [at]);
  return [decided, decide];
}

/** A click on another place of a calendar is the later choice, so what was picked before gives way to it. */
function carriedTo(spot: Spot, chosen: Decisions['chosen'], zone: string): Decisions['chosen'] {
  const kept = { ...chosen };
  if (spot.duration) delete kept.duration;
  const { due = null, dueTime, dueZone = null } = chosen;
  if (dueTime && !spot.dueTime)
    return { ...kept, due: dateShownAs({ due, dueTime, dueZone }, spot.due, zone) };
  delete kept.due;
  delete kept.dueTime;
  delete kept.dueZone;
  return kept;
}

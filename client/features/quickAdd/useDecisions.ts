import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import { dateShownAs } from '../../domain/dates/zones';
import type { Defaults } from '../../domain/quickAdd/newTask';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { draftChanged, draftKey, draftsDiscarded } from '../../store/screen/drafts';
import { selectCalendar } from '../../store/selectors';
import { useOnChange } from '../navigation/useOnChange';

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

export interface DecisionsField {
  decided: Decisions;
  decide: (next: Decisions) => void;
  /** The box calls this when the user has changed its text. */
  onTyped: (next: string) => void;
}

/** Decisions are a draft beside the text's. They stay as long as it does, and go when it is cleared. */
export function useDecisions(form: string, text: string, spot?: Spot): DecisionsField {
  const dispatch = useAppDispatch();
  const key = draftKey(form, 'decisions');
  const json = useAppSelector((state) => state.drafts[key]?.value);
  const { zone } = useAppSelector(selectCalendar);
  const at = spot && JSON.stringify(spot);
  // What is picked before any text stays in this box, so that it cannot lie in wait for another task.
  const [early, setEarly] = useState<Decisions>();
  useOnChange([form, text, at], () => setEarly(undefined));
  const stored = useMemo<Decisions & { at?: string }>(
    () => (json ? (JSON.parse(json) as Decisions) : UNDECIDED),
    [json],
  );
  const decided =
    spot && stored.at !== at ? { ...stored, chosen: carriedTo(spot, stored.chosen, zone) } : stored;
  const keep = (next: Decisions) =>
    dispatch(draftChanged({ key, draft: { value: JSON.stringify({ ...next, at }) } }));
  // A pick that has given way must not come back at the place where it was made. This is stored only as
  // the box arrives, since two tabs at different places would otherwise overwrite each other for ever.
  const arrive = useEffectEvent(() => text && json && decided !== stored && keep(decided));
  // A page that has just loaded gets its drafts in a later effect.
  useEffect(() => queueMicrotask(() => arrive()), [at]);
  return {
    decided: text ? decided : (early ?? UNDECIDED),
    decide: text ? keep : setEarly,
    onTyped(next) {
      if (early && !text) keep(early);
      else if (json && !(text && next)) dispatch(draftsDiscarded([key]));
    },
  };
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

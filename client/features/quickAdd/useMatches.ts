import { useState } from 'react';
import { withInbox } from '../../domain/projects';
import type { Match } from '../../domain/quickAdd/parse';
import { quickAddParser } from '../../domain/quickAdd/parser';
import { useAppSelector } from '../../store/hooks';
import {
  selectCalendar,
  selectProfile,
  selectProjects,
  selectWallClock,
} from '../../store/selectors';
import { useIsLoaded } from '../navigation/useIsLoaded';

interface Matches {
  matches: Match[];
  rejected: string[];
  reject: (phrase: string) => void;
}

/** What quick add will make of the text. It is the parser that the form's submission runs. */
export function useMatches(text: string): Matches {
  const [rejected, setRejected] = useState<string[]>([]);
  if (text === '' && rejected.length > 0) setRejected([]);

  const isReady = useIsLoaded(quickAddParser) && text !== '';
  const matches = useAppSelector(
    (state) =>
      isReady
        ? quickAddParser.get().parseQuickAdd(text, {
            calendar: selectCalendar(state),
            clock: selectWallClock(state).time,
            projects: withInbox(selectProjects(state), selectProfile(state)),
            rejected,
          }).matches
        : [],
    (a, b) => JSON.stringify(a) === JSON.stringify(b),
  );
  return { matches, rejected, reject: (phrase) => setRejected([...rejected, phrase]) };
}

import { useState } from 'react';
import { withInbox } from '../../domain/projects';
import type { Phrase } from '../../domain/quickAdd/fields';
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
  matches: Phrase[];
  rejected: string[];
  reject: (phrase: string) => void;
}

/** Returns what quick add will make of the text, using the same parser as the submission. */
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
          }).taken
        : [],
    (a, b) => JSON.stringify(a) === JSON.stringify(b),
  );
  return { matches, rejected, reject: (phrase) => setRejected([...rejected, phrase]) };
}

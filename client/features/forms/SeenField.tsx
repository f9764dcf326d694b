import type { ReactNode } from 'react';
import { writeSeenField } from '../../domain/forms/seenField';
import { narrowSeen, selectSeen } from '../../store/changes/seen';
import { useAppSelector } from '../../store/hooks';
import { selectTask } from '../../store/selectors';

export interface Subject {
  tid?: string;
  pid?: string;
  pids?: string[];
}

interface Props extends Subject {
  /** Names the form's drafts. */
  drafts?: string;
}

/** Tells the server what a plain form's page had seen of the task and projects that it is about. */
export function SeenField({ tid, pid, pids = [], drafts }: Props): ReactNode {
  const value = useAppSelector((state) => {
    const home = tid && selectTask(state, undefined, tid)?.pid;
    // A refused form comes back with its texts, which are the only drafts of a plain page.
    const typedIn =
      drafts && state.postedForm?._form === drafts && Object.values(state.drafts)[0]?.pid;
    const shownIn = typedIn && typedIn !== pid ? typedIn : home;
    const about = [home, shownIn, pid, ...pids].flatMap((each) => each ?? []);
    return writeSeenField(narrowSeen(selectSeen(state), about, shownIn));
  });
  return <input type="hidden" name="_seen" value={value} />;
}

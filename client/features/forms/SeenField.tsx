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

/** Tells the server what a plain form's page had seen of the task and projects that it is about. */
export function SeenField({ tid, pid, pids = [] }: Subject): ReactNode {
  const value = useAppSelector((state) => {
    const home = tid && selectTask(state, undefined, tid)?.pid;
    const about = [home, pid, ...pids].flatMap((each) => each ?? []);
    return writeSeenField(narrowSeen(selectSeen(state), about, home));
  });
  return <input type="hidden" name="_seen" value={value} />;
}

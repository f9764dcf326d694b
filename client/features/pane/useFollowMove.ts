import { useEffect, useRef } from 'react';
import { useNavigate } from 'react-router';
import { taskPath } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectTask } from '../../store/view';

/** If the task leaves the project while its pane is open, the page goes along with it. */
export function useFollowMove(pid: string | undefined, tid: string, isHere: boolean): void {
  const navigate = useNavigate();
  const home = useAppSelector((state) => selectTask(state, undefined, tid)?.pid);
  const shownTid = useRef('');
  useEffect(() => {
    if (isHere) shownTid.current = tid;
    else if (pid && home && shownTid.current === tid)
      void navigate(taskPath(home, tid), { replace: true });
  }, [navigate, pid, home, tid, isHere]);
}

import { useEffect } from 'react';
import { useNavigate } from 'react-router';
import { taskPath } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectTask } from '../../store/selectors';

/** If the task is in another project than the address says, the page goes along with it. */
export function useFollowMove(pid: string | undefined, tid: string): void {
  const navigate = useNavigate();
  const home = useAppSelector((state) => selectTask(state, undefined, tid)?.pid);
  useEffect(() => {
    if (pid && home && home !== pid) void navigate(taskPath(home, tid), { replace: true });
  }, [navigate, pid, home, tid]);
}

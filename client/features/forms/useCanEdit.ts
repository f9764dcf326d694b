import { useAppSelector } from '../../store/hooks';
import { selectCanEdit } from '../../store/selectors';

/** A viewer is shown no control that the server would refuse. */
export function useCanEdit(pid: string): boolean {
  return useAppSelector((state) => selectCanEdit(state, pid));
}

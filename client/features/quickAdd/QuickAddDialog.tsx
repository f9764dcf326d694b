import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { TODAY_PATH } from '../../domain/paths';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { overlayClosed, QUICK_ADD_FORM } from '../../store/screen/overlay';
import { selectCalendar, selectCanEdit, selectInboxId } from '../../store/selectors';
import { Dialog } from '../../ui/Dialog';
import { useAddress } from '../views/useAddress';
import { AddTask } from './AddTask';
import styles from './AddTask.module.css';

/** Adds a task from any page: to the project that is shown, or else to the Inbox. */
export function QuickAddDialog(): ReactNode {
  const dispatch = useAppDispatch();
  const { pid: shown = '' } = useParams();
  const pid = useAppSelector((state) =>
    selectCanEdit(state, shown) ? shown : selectInboxId(state),
  );
  const { today } = useAppSelector(selectCalendar);
  const due = useAddress().base === TODAY_PATH ? today : undefined;
  return (
    <Dialog className={styles.dialog} label="Quick add" onClose={() => dispatch(overlayClosed())}>
      <AddTask defaults={{ pid, due }} look="open" drafts={QUICK_ADD_FORM} />
    </Dialog>
  );
}

import { useLingui } from '@lingui/react/macro';
import type { KeyboardEvent, ReactNode } from 'react';
import { useParams } from 'react-router';
import { TODAY_PATH } from '../../domain/paths';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { overlayClosed, overlayOpened, QUICK_ADD_FORM } from '../../store/screen/overlay';
import { selectCalendar, selectCanEdit } from '../../store/selectors';
import { Dialog } from '../../ui/Dialog';
import { useAddress } from '../views/useAddress';
import { AddTask } from './AddTask';
import styles from './AddTask.module.css';
import { useDefaults } from './useDefaults';

/** Adds a task from any page, with what that page's project and filter imply. */
export function QuickAddDialog(): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const { pid: shown = '' } = useParams();
  const canEdit = useAppSelector((state) => selectCanEdit(state, shown));
  const { today } = useAppSelector(selectCalendar);
  const due = useAddress().base === TODAY_PATH ? today : undefined;
  const defaults = useDefaults(canEdit ? shown : undefined, due);

  function addAndStay(event: KeyboardEvent) {
    if (event.key !== 'Enter' || !event.shiftKey || !(event.target instanceof HTMLInputElement))
      return;
    event.preventDefault();
    event.target.form?.requestSubmit();
    // The submission has closed the dialog, but React has not drawn that yet.
    dispatch(overlayOpened({ kind: 'add', tids: [] }));
  }

  return (
    <Dialog
      onKeyDown={addAndStay}
      className={styles.dialog}
      label={t`Quick add`}
      onClose={() => dispatch(overlayClosed())}
    >
      <AddTask defaults={{ ...defaults, parent: undefined }} look="open" drafts={QUICK_ADD_FORM} />
      <p
        className={styles.hint}
      >{t`Enter adds the task. Shift+Enter stays open for the next one.`}</p>
    </Dialog>
  );
}

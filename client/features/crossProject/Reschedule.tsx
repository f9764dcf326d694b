import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { shallowEqual } from 'react-redux';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectCanEdit } from '../../store/selectors';
import { CommandForm } from '../forms/CommandForm';
import styles from './CrossProject.module.css';

export function Reschedule({ tasks, day }: { tasks: Task[]; day: string }): ReactNode {
  const { t } = useLingui();
  const tids = useAppSelector(
    (state) => tasks.flatMap(({ pid, tid }) => (selectCanEdit(state, pid) ? tid : [])),
    shallowEqual,
  );
  if (tids.length === 0) return null;
  return (
    <CommandForm command="task/schedule" args={{ tids, day }} reaches={tasks.map(({ pid }) => pid)}>
      <button className={styles.reschedule}>{t`Reschedule to today`}</button>
    </CommandForm>
  );
}

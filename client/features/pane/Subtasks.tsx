import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { LIMITS } from '../../domain/limits';
import { PAGE_ROWS } from '../../domain/lists/lists';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { ancestorsIn, holdsSubtasks, outlineOf } from '../../store/lists/subtasks';
import { selectCopy } from '../../store/selectors';
import { useCanEdit } from '../forms/useCanEdit';
import { AddTask } from '../quickAdd/AddTask';
import { AllSubtasksLink } from '../tasks/AllSubtasksLink';
import { GroupHeading } from '../tasks/GroupHeading';
import type { ListItem } from '../tasks/listItems';
import { TaskRows } from '../tasks/TaskRows';
import { idsIn } from '../views/address';
import { useAddress } from '../views/useAddress';
import styles from './TaskPane.module.css';

export function Subtasks({ task }: { task: Task }): ReactNode {
  const { t } = useLingui();
  const { pid, tid, subtasks, subtasksDone } = task;
  const tasks = useAppSelector((state) => selectCopy(state, pid)?.tasks) ?? [];
  const folded = idsIn(useAddress().options.fold);
  const justAdded = useAppSelector((state) => state.justAdded);
  const isUnfolded = (each: Task) => each === task || !folded.includes(each.tid);
  const outline = outlineOf(tasks, task, isUnfolded, -1).slice(1);
  const items = outline
    .filter((row, index) => index < PAGE_ROWS || justAdded.includes(row.task.tid))
    .map((row): ListItem => ({ kind: 'task', key: row.task.tid, ...row }));
  const isCut = items.length < outline.length || !holdsSubtasks(tasks, task);
  const canAdd = useCanEdit(pid) && ancestorsIn(tasks, task).length < LIMITS.subtaskDepth;
  if (!canAdd && subtasks === 0) return null;

  return (
    <div className={styles.subtasks}>
      <GroupHeading name={t`Subtasks`} note={subtasks > 0 ? `${subtasksDone}/${subtasks}` : ''} />
      <TaskRows label={t`Subtasks`} items={items} query={{ pid, sort: 'manual' }} look="subtask" />
      {isCut && <AllSubtasksLink task={task} />}
      <AddTask defaults={{ pid, parent: tid }} label={t`Add subtask`} look="inline" />
    </div>
  );
}

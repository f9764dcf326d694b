import { useEffect, useRef, type ReactNode } from 'react';
import { useNavigate, useParams, useSearchParams } from 'react-router';
import { projectPath } from '../../domain/paths';
import type { Task } from '../../domain/rows';
import { selectIsOffline } from '../../store/connection';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { loadTask } from '../../store/loading';
import { selectProject, selectTask } from '../../store/view';
import { IconButton, IconLink } from '../../ui/IconButton';
import { CommandForm } from '../forms/CommandForm';
import { useOnChange } from '../navigation/useOnChange';
import { PageTitle } from '../shell/PageTitle';
import { readListQuery, toSearch } from './listQuery';
import { TaskCheckbox } from './TaskCheckbox';
import styles from './TaskPane.module.css';
import { TaskTitle } from './TaskTitle';

export function TaskPane(): ReactNode {
  const { pid = '', tid = '' } = useParams();
  const navigate = useNavigate();
  const { show, after } = readListQuery(useSearchParams()[0]);
  const listPath = projectPath(pid) + toSearch({ show, after });
  const projectName = useAppSelector((state) => selectProject(state, pid)?.name);
  const task = useAppSelector((state) => selectTask(state, pid, tid));

  // It may have been dropped with an outdated copy, or not have been stored for use offline.
  const dispatch = useAppDispatch();
  const isOffline = useAppSelector(selectIsOffline);
  useOnChange([!task, isOffline], () => void dispatch(loadTask(pid, tid)));

  const pane = useRef<HTMLElement>(null);
  useEffect(() => {
    // Someone who began to type before the page was hydrated keeps the focus.
    if (!document.activeElement?.matches('input, textarea'))
      pane.current?.focus({ preventScroll: true });
  }, [tid]);

  return (
    <section
      ref={pane}
      className={styles.pane}
      aria-label="Task"
      tabIndex={-1}
      onKeyDown={({ key }) =>
        key === 'Escape' && void navigate(listPath, { preventScrollReset: true })
      }
    >
      <PageTitle>{task?.descr ?? 'Task not found'}</PageTitle>
      <div className={styles.top}>
        <bdi className={styles.project}>{projectName}</bdi>
        {task && (
          <CommandForm command="task/delete" args={{ tid }} next={listPath} data-in-place="replace">
            <IconButton icon="trash" label="Delete task" />
          </CommandForm>
        )}
        <IconLink icon="close" label="Close task" href={listPath} data-in-place="" />
      </div>
      {task ? <TaskDetails key={tid} task={task} /> : <TaskNotFound isOffline={isOffline} />}
    </section>
  );
}

function TaskDetails({ task }: { task: Task }): ReactNode {
  return (
    <>
      <div className={styles.heading}>
        <form method="post">
          <input type="hidden" name="tid" value={task.tid} />
          <TaskCheckbox task={task} />
        </form>
        <TaskTitle task={task} />
      </div>
      <dl className={styles.facts}>
        <dt>Status</dt>
        <dd>{task.completedAt ? 'Completed' : 'Open'}</dd>
      </dl>
    </>
  );
}

function TaskNotFound({ isOffline }: { isOffline: boolean }): ReactNode {
  return (
    <div className={styles.missing}>
      <h2>Task not found</h2>
      <p>
        {isOffline
          ? 'It is not on this device. It may appear when you are back online.'
          : 'It may have been deleted, or moved to another project.'}
      </p>
    </div>
  );
}

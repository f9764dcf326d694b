import type { ReactNode } from 'react';
import { shallowEqual } from 'react-redux';
import { LIST_START } from '../../domain/order';
import { projectPath, taskPath } from '../../domain/paths';
import type { Project } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectNextPosition, selectWindowTids } from '../../store/taskWindow';
import { keepFocusInList } from './keepFocusInList';
import { toSearch, type ListQuery } from './listQuery';
import { MoreTasks } from './MoreTasks';
import styles from './TaskList.module.css';
import { TaskRow } from './TaskRow';
import { useGrowingWindow } from './useGrowingWindow';

interface Props {
  project: Project;
  query: ListQuery;
  /** The task that the pane shows. */
  openTid: string | undefined;
}

export function TaskList({ project, query: { show, after, rename }, openTid }: Props): ReactNode {
  const { pid } = project;
  const { window, grow } = useGrowingWindow(pid, show, after);
  const tids = useAppSelector((state) => selectWindowTids(state, window), shallowEqual);
  const next = useAppSelector((state) => selectNextPosition(state, window));
  const search = toSearch({ show, after });

  return (
    <div className={styles.list}>
      {after && (
        <a className={styles.more} href={projectPath(pid) + toSearch({ show, after: LIST_START })}>
          Back to the first tasks
        </a>
      )}
      <ul aria-label="Tasks" onSubmit={keepFocusInList}>
        {tids.map((tid) => (
          <TaskRow
            key={tid}
            pid={pid}
            tid={tid}
            search={search}
            isOpen={tid === openTid}
            returnPath={
              tid === rename
                ? (openTid ? taskPath(pid, openTid) : projectPath(pid)) + search
                : undefined
            }
          />
        ))}
      </ul>
      {next !== null && (
        <MoreTasks
          key={next}
          href={projectPath(pid) + toSearch({ show, after: next })}
          onReached={grow}
        />
      )}
      {next === null && tids.length === 0 && !after && (
        <p className={styles.empty}>{emptyText(project, show)}</p>
      )}
    </div>
  );
}

function emptyText({ done }: Project, show: ListQuery['show']): string {
  if (show === 'completed')
    return 'Nothing is completed yet. Tick a task, and it will appear here.';
  return done > 0
    ? 'All done. Add a task when there is more to do.'
    : 'No tasks yet. Type the first one and press Enter.';
}

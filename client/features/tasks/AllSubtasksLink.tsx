import type { ReactNode } from 'react';
import { projectPath } from '../../domain/paths';
import type { Task } from '../../domain/rows';
import { countOf } from '../../domain/values/text';
import { Link } from '../../ui/Link';
import styles from './TaskList.module.css';

/** Leads from an outline that is cut short to a list of a task's subtasks, which has pages. */
export function AllSubtasksLink({ task: { pid, tid, subtasks } }: { task: Task }): ReactNode {
  return (
    <Link className={styles.more} href={projectPath(pid, `show=all&parent=${tid}`)}>
      {`List all ${countOf(subtasks, 'subtask')}`}
    </Link>
  );
}

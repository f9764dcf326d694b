import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { projectPath } from '../../domain/paths';
import type { Task } from '../../domain/rows';
import { Link } from '../../ui/Link';
import styles from './TaskList.module.css';

/** Leads from an outline that is cut short to a list of a task's subtasks, which has pages. */
export function AllSubtasksLink({ task: { pid, tid, subtasks } }: { task: Task }): ReactNode {
  const { t } = useLingui();
  return (
    <Link className={styles.more} href={projectPath(pid, `show=all&parent=${tid}`)}>
      {t`${plural(subtasks, { one: 'List all # subtask', other: 'List all # subtasks' })}`}
    </Link>
  );
}

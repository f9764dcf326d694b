import type { ReactNode } from 'react';
import { PAGE_ROWS } from '../../domain/lists';
import { projectPath, taskPath } from '../../domain/paths';
import type { Project } from '../../domain/rows';
import { Icon } from '../../ui/Icon';
import { CommandForm } from '../forms/CommandForm';
import { FieldError } from '../forms/FieldError';
import { useDraft } from '../forms/useDraft';
import { useIsHydrated } from '../shell/useIsHydrated';
import styles from './AddTask.module.css';
import { toSearch, type ListQuery } from './listQuery';

export function AddTask({ project, query }: { project: Project; query: ListQuery }): ReactNode {
  const { pid, pending, done } = project;
  const form = `add:${pid}`;
  const field = useDraft({ form, field: 'descr' });
  const isHydrated = useIsHydrated();

  // The new task must come into view: it is not completed, and a plain page may end before it.
  let next = query.show === 'completed' ? projectPath(pid) : undefined;
  const isLong = pending + (query.show === 'all' ? done : 0) >= PAGE_ROWS;
  if (isLong && !isHydrated) next = taskPath(pid, ':tid') + toSearch(query);

  return (
    <CommandForm
      className={styles.form}
      command="task/create"
      args={{ pid }}
      drafts={form}
      next={next}
    >
      <div className={styles.box}>
        <Icon name="plus" />
        <input
          {...field.control}
          type="text"
          aria-label="Add task"
          placeholder="Add task"
          enterKeyHint="enter"
          autoFocus={pending + done === 0}
        />
        <button className={styles.submit} tabIndex={-1}>
          Enter
        </button>
      </div>
      <FieldError field={field} subject="The title" />
    </CommandForm>
  );
}

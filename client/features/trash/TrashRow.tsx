import type { ReactNode } from 'react';
import { daysLeft, type TrashItem } from '../../domain/tasks/trash';
import { countOf, quote } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectCopies } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { Confirm } from '../../ui/Confirm';
import { SeenField } from '../forms/SeenField';
import styles from './Trash.module.css';

export function TrashRow({ item }: { item: TrashItem }): ReactNode {
  const { kind, id, pid, title } = item;
  const days = useAppSelector((state) => daysLeft(item, state.session.now));
  const project = useAppSelector((state) => selectCopies(state)[pid]?.project);
  const [noun, argument] = kind === 'tasks' ? ['task', 'tid'] : ['project', 'pid'];
  const size = countOf((project?.pending ?? 0) + (project?.done ?? 0), 'task');

  return (
    <li>
      <form method="post" className={styles.row}>
        <input type="hidden" name={argument} value={id} />
        <SeenField pid={pid} />
        <div className={styles.text}>
          <bdi>{title}</bdi>
          <small>
            <bdi>{kind === 'tasks' ? project?.name : `Project with ${size}`}</bdi>
            {` · ${countOf(days, 'day')} left`}
          </small>
        </div>
        <input type="hidden" name="_command" value={`${noun}/purge`} />
        <Button name="_command" value={`${noun}/restore`} aria-label={`Restore ${title}`}>
          Restore
        </Button>
        <Confirm
          icon="trash"
          opener={`Delete ${title} for good`}
          question={`Delete ${quote(title)} for good? This cannot be undone.`}
          action="Delete for good"
        />
      </form>
    </li>
  );
}

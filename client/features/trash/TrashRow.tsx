import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { daysLeft, type TrashItem } from '../../domain/tasks/trash';
import { shorten } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectCopies, selectProject } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { Confirm } from '../../ui/Confirm';
import { SeenField } from '../forms/SeenField';
import styles from './Trash.module.css';

export function TrashRow({ item }: { item: TrashItem }): ReactNode {
  const { t } = useLingui();
  const { kind, id, pid, title } = item;
  const days = useAppSelector((state) => daysLeft(item, state.session.now));
  const project = useAppSelector(
    (state) => selectProject(state, pid) ?? selectCopies(state)[pid]?.project,
  );
  const [noun, argument] = kind === 'tasks' ? ['task', 'tid'] : ['project', 'pid'];
  const size = (project?.pending ?? 0) + (project?.done ?? 0);

  return (
    <li>
      <form method="post" className={styles.row}>
        <input type="hidden" name={argument} value={id} />
        <SeenField pid={pid} />
        <div className={styles.text}>
          <bdi>{title}</bdi>
          <small>
            <bdi>
              {kind === 'tasks'
                ? project?.name
                : t`Project with ${plural(size, { one: '# task', other: '# tasks' })}`}
            </bdi>
            {' · '}
            {t`${plural(days, { one: '# day left', other: '# days left' })}`}
          </small>
        </div>
        <input type="hidden" name="_command" value={`${noun}/purge`} />
        <Button name="_command" value={`${noun}/restore`} aria-label={t`Restore ${title}`}>
          {t`Restore`}
        </Button>
        <Confirm
          icon="trash"
          opener={t`Delete ${title} for good`}
          question={t`Delete “${{ name: shorten(title) }}” for good? This cannot be undone.`}
          action={t`Delete for good`}
        />
      </form>
    </li>
  );
}

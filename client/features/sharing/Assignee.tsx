import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/selectors';
import { Avatar } from '../../ui/Avatar';

export function Assignee({ task: { pid, assignee } }: { task: Task }): ReactNode {
  const { t } = useLingui();
  const name = useAppSelector(
    (state) => selectProject(state, pid)?.members.find(({ uid }) => uid === assignee)?.name,
  );
  return (
    name && (
      <span data-picks="assignee">
        <Avatar name={name} label={t`Assigned to ${name}`} />
      </span>
    )
  );
}

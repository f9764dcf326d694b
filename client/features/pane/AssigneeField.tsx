import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import { selectHasAccount, selectProject } from '../../store/selectors';
import { Avatar } from '../../ui/Avatar';
import { ASSIGNEE } from '../fields/fields';
import { PaneField, type PaneFieldProps } from './PaneField';

export function AssigneeField({ field, task }: PaneFieldProps): ReactNode {
  const { t } = useLingui();
  const members = useAppSelector((state) => selectProject(state, task.pid)?.members) ?? [];
  const { name, disabled } = members.find(({ uid }) => uid === task.assignee) ?? {};
  if (!useAppSelector(selectHasAccount)) return null;

  const value = name && (
    <>
      <span aria-hidden>
        <Avatar name={name} />
      </span>
      <bdi>{name}</bdi>
      {disabled && t(ASSIGNEE.words.disabled)}
    </>
  );
  return <PaneField field={field} task={task} value={value} />;
}

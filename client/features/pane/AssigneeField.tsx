import type { ReactNode } from 'react';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectHasAccount, selectProject } from '../../store/selectors';
import { Avatar } from '../../ui/Avatar';
import { MenuButton } from '../../ui/Menu';
import { CommandForm } from '../forms/CommandForm';
import { Field } from './Field';

export function AssigneeField({ task: { pid, tid, assignee } }: { task: Task }): ReactNode {
  const members = useAppSelector((state) => selectProject(state, pid)?.members) ?? [];
  const { name, disabled } = members.find(({ uid }) => uid === assignee) ?? {};
  if (!useAppSelector(selectHasAccount)) return null;

  const value = name && (
    <>
      <span aria-hidden>
        <Avatar name={name} />
      </span>
      <bdi>{name}</bdi>
      {disabled && '(disabled)'}
    </>
  );
  return (
    <Field pid={pid} name="Assignee" picker="assignee" blank="Nobody" value={value}>
      <CommandForm command="task/edit" args={{ tid }}>
        {members
          .filter((member) => !member.disabled)
          .map((member) => (
            <MenuButton
              key={member.uid}
              name="assignee"
              value={member.uid}
              hint={member.email ?? ''}
            >
              {member.name}
            </MenuButton>
          ))}
        {assignee && <MenuButton name="maybe.assignee">Nobody</MenuButton>}
      </CommandForm>
    </Field>
  );
}

import type { ReactNode } from 'react';
import { PROJECTS_PATH } from '../../domain/paths';
import { isWorkingOwner } from '../../domain/projects';
import { ROLES, type Member, type Project } from '../../domain/rows';
import { capitalized } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { Button, ButtonWithoutScript } from '../../ui/Button';
import { Confirm } from '../../ui/Confirm';
import { Entry } from '../../ui/Entries';
import { CommandForm } from '../forms/CommandForm';
import { submitOnChange } from '../forms/submitOnChange';

export const ROLE_CHOICES: [string, string][] = ROLES.map((role) => [role, capitalized(role)]);

export function MemberEntry({ project, member }: { project: Project; member: Member }): ReactNode {
  const { pid, members } = project;
  const { uid, name, email, role } = member;
  const isSelf = useAppSelector((state) => state.session.uid === uid);
  const isNeeded =
    isWorkingOwner(member) && !members.some((each) => each !== member && isWorkingOwner(each));
  const canChange = project.role === 'owner' && !isNeeded;

  return (
    <Entry
      name={isSelf ? `${name} (you)` : name}
      detail={[email, member.disabled && 'Disabled'].filter(Boolean).join(' · ')}
    >
      {canChange ? (
        // Giving up one's own role cannot be undone, so it waits for a click.
        <CommandForm
          command="member/set"
          args={{ pid, email, was: { role } }}
          onChange={isSelf ? undefined : submitOnChange}
        >
          <select key={role} name="role" aria-label={`Role of ${name}`} defaultValue={role}>
            {ROLE_CHOICES.map(([value, text]) => (
              <option key={value} value={value}>
                {text}
              </option>
            ))}
          </select>
          {isSelf ? <Button>Set role</Button> : <ButtonWithoutScript>Set role</ButtonWithoutScript>}
        </CommandForm>
      ) : (
        capitalized(role)
      )}
      <CommandForm
        command="member/remove"
        args={{ pid, email }}
        next={isSelf ? PROJECTS_PATH : undefined}
      >
        {isSelf && !isNeeded && (
          <Confirm
            opener="Leave"
            question="Only an owner can let you back in."
            action="Leave the project"
          />
        )}
        {!isSelf && canChange && <Button aria-label={`Remove ${name}`}>Remove</Button>}
      </CommandForm>
    </Entry>
  );
}

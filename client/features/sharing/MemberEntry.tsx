import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Message } from '../../domain/messages/i18n';
import { PROJECTS_PATH } from '../../domain/paths';
import { isWorkingOwner } from '../../domain/projects';
import { ROLES, type Member, type Project, type Role } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { Button, ButtonWithoutScript } from '../../ui/Button';
import { Confirm } from '../../ui/Confirm';
import { Entry } from '../../ui/Entries';
import { CommandForm } from '../forms/CommandForm';
import { submitOnChange } from '../forms/submitOnChange';

export const ROLE_NAMES: Record<Role, Message> = {
  viewer: msg`Viewer`,
  editor: msg`Editor`,
  owner: msg`Owner`,
};

export function MemberEntry({ project, member }: { project: Project; member: Member }): ReactNode {
  const { t } = useLingui();
  const { pid, members } = project;
  const { uid, name, email, role } = member;
  const isSelf = useAppSelector((state) => state.session.uid === uid);
  const isNeeded =
    isWorkingOwner(member) && !members.some((each) => each !== member && isWorkingOwner(each));
  const canChange = project.role === 'owner' && !isNeeded;

  return (
    <Entry
      name={isSelf ? t`${name} (you)` : name}
      detail={[email, member.disabled && t`Disabled`].filter(Boolean).join(' · ')}
    >
      {canChange ? (
        // Giving up one's own role cannot be undone, so it waits for a click.
        <CommandForm
          command="member/set"
          args={{ pid, email, was: { role } }}
          onChange={isSelf ? undefined : submitOnChange}
        >
          <select key={role} name="role" aria-label={t`Role of ${name}`} defaultValue={role}>
            {ROLES.map((value) => (
              <option key={value} value={value}>
                {t(ROLE_NAMES[value])}
              </option>
            ))}
          </select>
          {isSelf ? (
            <Button>{t`Set role`}</Button>
          ) : (
            <ButtonWithoutScript>{t`Set role`}</ButtonWithoutScript>
          )}
        </CommandForm>
      ) : (
        t(ROLE_NAMES[role])
      )}
      <CommandForm
        command="member/remove"
        args={{ pid, email }}
        next={isSelf ? PROJECTS_PATH : undefined}
      >
        {isSelf && !isNeeded && (
          <Confirm
            opener={t`Leave`}
            question={t`Only an owner can let you back in.`}
            action={t`Leave the project`}
          />
        )}
        {!isSelf && canChange && <Button aria-label={t`Remove ${name}`}>{t`Remove`}</Button>}
      </CommandForm>
    </Entry>
  );
}

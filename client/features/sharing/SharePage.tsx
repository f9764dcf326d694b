import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { compareText } from '../../domain/lists/order';
import { projectPath } from '../../domain/paths';
import { isInbox, isWorkingOwner } from '../../domain/projects';
import { ROLES } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { Part } from '../../ui/Entries';
import { FieldRow, Fields, InputField, SelectField } from '../../ui/Fields';
import { IconLink } from '../../ui/IconButton';
import { Page } from '../../ui/Page';
import { CommandForm } from '../forms/CommandForm';
import { FieldError } from '../forms/FieldError';
import { useDraft } from '../forms/useDraft';
import { NotFoundPage } from '../navigation/NotFoundPage';
import { PageTitle } from '../navigation/PageTitle';
import { MemberEntry, ROLE_NAMES } from './MemberEntry';

export function SharePage(): ReactNode {
  const { t } = useLingui();
  const { pid = '' } = useParams();
  const project = useAppSelector((state) => selectProject(state, pid));
  if (!project || isInbox(pid)) return <NotFoundPage subject="project" />;
  return (
    <Page
      heading={project.name}
      actions={<IconLink icon="close" label={t`Back to the project`} href={projectPath(pid)} />}
    >
      <PageTitle>{t`Members of ${{ name: project.name }}`}</PageTitle>
      <Part
        heading={t`Members`}
        text={t`A viewer reads. An editor also changes tasks. An owner also shares and deletes the project.`}
      >
        {!project.members.some(isWorkingOwner) && (
          <p>{t`Its owner is disabled. An administrator can hand it to a member, in Settings.`}</p>
        )}
        <ul>
          {project.members
            .toSorted((a, b) => compareText(a.email ?? '', b.email ?? ''))
            .map((member) => (
              <MemberEntry key={member.email} project={project} member={member} />
            ))}
        </ul>
      </Part>
      {project.role === 'owner' && <AddMember pid={pid} />}
    </Page>
  );
}

function AddMember({ pid }: { pid: string }): ReactNode {
  const { t } = useLingui();
  const form = `share:${pid}`;
  const email = useDraft({ form, field: 'email' });
  return (
    <Part
      heading={t`Add a member`}
      text={t`They need an account here, which an administrator adds in Settings.`}
    >
      <CommandForm command="form/addMember" args={{ pid }} drafts={form}>
        <Fields>
          <InputField {...email.control} label={t`Email`} inputMode="email" required />
          <SelectField
            label={t`Role`}
            name="role"
            defaultValue="editor"
            choices={ROLES.map((role) => [role, t(ROLE_NAMES[role])])}
          />
          <FieldRow>
            <Button primary>{t`Share`}</Button>
            <FieldError field={email} />
          </FieldRow>
        </Fields>
      </CommandForm>
    </Part>
  );
}

import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { IMPORT_PATH, NEW_PROJECT_PATH, projectPath, PROJECTS_PATH } from '../../domain/paths';
import { isActive } from '../../domain/projects';
import { useAppSelector } from '../../store/hooks';
import { selectInboxId, selectProjects } from '../../store/selectors';
import { ButtonLink } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { PageTitle } from '../navigation/PageTitle';
import { AddTask } from '../quickAdd/AddTask';

export function HomePage(): ReactNode {
  const { t } = useLingui();
  const projects = useAppSelector(selectProjects).filter(isActive);
  const isFirstRun = useAppSelector((state) => selectProjects(state).length === 0);
  const isPartial = useAppSelector(({ replica }) => replica.isPartial);
  if (isFirstRun) return <Welcome />;

  const open = projects.reduce((sum, { pending }) => sum + pending, 0);
  const count = projects.length;
  const summary = isPartial
    ? t`Pick one from the list, or search for its name.`
    : t`You have ${plural(open, { one: '# open task', other: '# open tasks' })} in ${plural(count, { one: '# project', other: '# projects' })}.`;
  return (
    <EmptyState icon="listChecks" heading={t`Choose a project`} text={summary} data-shows-sidebar>
      <PageTitle>{t`Projects`}</PageTitle>
      <ButtonLink href={NEW_PROJECT_PATH}>{t`Start another`}</ButtonLink>
    </EmptyState>
  );
}

function Welcome(): ReactNode {
  const { t } = useLingui();
  const inbox = useAppSelector(selectInboxId);
  // On a phone, the list of projects is the only way to the sidebar.
  const showsSidebar = useLocation().pathname === PROJECTS_PATH || undefined;
  return (
    <EmptyState
      data-shows-sidebar={showsSidebar}
      icon="listChecks"
      heading={t`Welcome to Lockstep`}
      text={t`A project is a list of tasks that belong together: a trip, a release, the house.`}
    >
      <PageTitle />
      <ButtonLink href={NEW_PROJECT_PATH} primary>
        {t`Create your first project`}
      </ButtonLink>
      <ButtonLink href={IMPORT_PATH}>{t`Import from another app`}</ButtonLink>
      <AddTask
        defaults={{ pid: inbox }}
        look="open"
        placeholder={t`Or add a task right away`}
        next={projectPath(':pid')}
      />
    </EmptyState>
  );
}

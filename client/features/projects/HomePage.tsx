import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { IMPORT_PATH, NEW_PROJECT_PATH, projectPath, PROJECTS_PATH } from '../../domain/paths';
import { isActive } from '../../domain/projects';
import { countOf } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectInboxId, selectProjects } from '../../store/selectors';
import { ButtonLink } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { PageTitle } from '../navigation/PageTitle';
import { AddTask } from '../quickAdd/AddTask';

export function HomePage(): ReactNode {
  const projects = useAppSelector(selectProjects).filter(isActive);
  const isFirstRun = useAppSelector((state) => selectProjects(state).length === 0);
  const isPartial = useAppSelector(({ replica }) => replica.isPartial);
  if (isFirstRun) return <Welcome />;

  const open = projects.reduce((sum, { pending }) => sum + pending, 0);
  const summary = isPartial
    ? 'Pick one from the list, or search for its name.'
    : `You have ${countOf(open, 'open task')} in ${countOf(projects.length, 'project')}.`;
  return (
    <EmptyState icon="listChecks" heading="Choose a project" text={summary} data-shows-sidebar>
      <PageTitle>Projects</PageTitle>
      <ButtonLink href={NEW_PROJECT_PATH}>Start another</ButtonLink>
    </EmptyState>
  );
}

function Welcome(): ReactNode {
  const inbox = useAppSelector(selectInboxId);
  // On a phone, the list of projects is the only way to the sidebar.
  const showsSidebar = useLocation().pathname === PROJECTS_PATH || undefined;
  return (
    <EmptyState
      data-shows-sidebar={showsSidebar}
      icon="listChecks"
      heading="Welcome to Lockstep"
      text="A project is a list of tasks that belong together: a trip, a release, the house."
    >
      <PageTitle />
      <ButtonLink href={NEW_PROJECT_PATH} primary>
        Create your first project
      </ButtonLink>
      <ButtonLink href={IMPORT_PATH}>Import from another app</ButtonLink>
      <AddTask
        defaults={{ pid: inbox }}
        look="open"
        placeholder="Or add a task right away"
        next={projectPath(':pid')}
      />
    </EmptyState>
  );
}

import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { PAGE_ROWS } from '../../domain/lists/lists';
import { positionOfProject, projectPage } from '../../domain/lists/projectList';
import { ALL_PROJECTS_PATH, projectPath } from '../../domain/paths';
import { countOf } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectProjects } from '../../store/selectors';
import { Log, LogLink } from '../../ui/Log';
import { Page } from '../../ui/Page';
import { PageTitle } from '../navigation/PageTitle';
import { projectPositionIn } from './loaders';

/** Lists the projects, for someone who has more than the sidebar shows. */
export function AllProjectsPage(): ReactNode {
  const after = projectPositionIn(useSearchParams()[0]);
  const projects = projectPage(useAppSelector(selectProjects), { after });
  const last = projects.length > PAGE_ROWS ? projects[PAGE_ROWS - 1] : undefined;
  return (
    <Page heading="All projects" text="Search finds a project by its name.">
      <PageTitle>All projects</PageTitle>
      <Log
        label="All projects"
        older={last && `${ALL_PROJECTS_PATH}?after=${positionOfProject(last)}`}
        olderText="More projects"
        note={projects.length === 0 && 'There are no more projects.'}
      >
        {projects.slice(0, PAGE_ROWS).map(({ pid, name, pending, archivedAt }) => (
          <LogLink
            key={pid}
            href={projectPath(pid)}
            name={name}
            detail={archivedAt ? 'Archived' : countOf(pending, 'open task')}
          />
        ))}
      </Log>
    </Page>
  );
}

import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { PAGE_ROWS } from '../../domain/lists/lists';
import { positionOfProject, projectPage } from '../../domain/lists/projectList';
import { ALL_PROJECTS_PATH, projectPath } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectProjects } from '../../store/selectors';
import { Log, LogLink } from '../../ui/Log';
import { Page } from '../../ui/Page';
import { PageTitle } from '../navigation/PageTitle';
import { projectPositionIn } from './loaders';

/** Lists the projects, for someone who has more than the sidebar shows. */
export function AllProjectsPage(): ReactNode {
  const { t } = useLingui();
  const after = projectPositionIn(useSearchParams()[0]);
  const projects = projectPage(useAppSelector(selectProjects), { after });
  const last = projects.length > PAGE_ROWS ? projects[PAGE_ROWS - 1] : undefined;
  return (
    <Page heading={t`All projects`} text={t`Search finds a project by its name.`}>
      <PageTitle>{t`All projects`}</PageTitle>
      <Log
        label={t`All projects`}
        older={last && `${ALL_PROJECTS_PATH}?after=${positionOfProject(last)}`}
        olderText={t`More projects`}
        note={projects.length === 0 && t`There are no more projects.`}
      >
        {projects.slice(0, PAGE_ROWS).map(({ pid, name, pending, archivedAt }) => (
          <LogLink
            key={pid}
            href={projectPath(pid)}
            name={name}
            detail={
              archivedAt
                ? t`Archived`
                : t`${plural(pending, { one: '# open task', other: '# open tasks' })}`
            }
          />
        ))}
      </Log>
    </Page>
  );
}

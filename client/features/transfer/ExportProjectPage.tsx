import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { projectPath } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/selectors';
import { ButtonLink } from '../../ui/Button';
import { Part } from '../../ui/Entries';
import { Page } from '../../ui/Page';
import { NotFoundPage } from '../navigation/NotFoundPage';
import { PageTitle } from '../navigation/PageTitle';
import { ExportLinks } from './ExportLinks';

export function ExportProjectPage(): ReactNode {
  const { pid = '' } = useParams();
  const project = useAppSelector((state) => selectProject(state, pid));
  if (!project) return <NotFoundPage subject="Project" />;
  return (
    <Page
      heading="Export"
      text={project.name}
      actions={<ButtonLink href={projectPath(pid)}>Back to the project</ButtonLink>}
    >
      <PageTitle>Export</PageTitle>
      <Part heading="Format">
        <ExportLinks pid={pid} />
      </Part>
    </Page>
  );
}

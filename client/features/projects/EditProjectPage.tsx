import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { projectPath } from '../../domain/paths';
import { isEditable } from '../../domain/projects';
import { useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/selectors';
import { NotFoundPage } from '../navigation/NotFoundPage';
import { ProjectForm } from './ProjectForm';

export function EditProjectPage(): ReactNode {
  const { t } = useLingui();
  const { pid = '' } = useParams();
  const project = useAppSelector((state) => selectProject(state, pid));
  if (!project || !isEditable(project)) return <NotFoundPage subject="Project" />;
  return (
    <ProjectForm
      heading={t`Edit project`}
      action={t`Save`}
      cancelPath={projectPath(pid)}
      project={project}
    />
  );
}

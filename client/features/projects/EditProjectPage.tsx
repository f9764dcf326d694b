import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { projectPath } from '../../domain/paths';
import { isEditable } from '../../domain/projects';
import { useAppSelector } from '../../store/hooks';
import { selectCopy } from '../../store/selectors';
import { NotFoundPage } from '../navigation/NotFoundPage';
import { ProjectForm } from './ProjectForm';

export function EditProjectPage(): ReactNode {
  const { t } = useLingui();
  const { pid = '' } = useParams();
  // An edit is compared with the stored name, so the Inbox's is not translated here.
  const project = useAppSelector((state) => selectCopy(state, pid)?.project);
  if (!project || !isEditable(project)) return <NotFoundPage subject="project" />;
  return (
    <ProjectForm
      heading={t`Edit project`}
      action={t`Save`}
      cancelPath={projectPath(pid)}
      project={project}
    />
  );
}

import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { PROJECTS_PATH } from '../../domain/paths';
import { ProjectForm } from './ProjectForm';

export function NewProjectPage(): ReactNode {
  const { t } = useLingui();
  return (
    <ProjectForm heading={t`New project`} action={t`Create project`} cancelPath={PROJECTS_PATH} />
  );
}

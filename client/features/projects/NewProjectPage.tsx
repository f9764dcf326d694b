import type { ReactNode } from 'react';
import { PROJECTS_PATH } from '../../domain/paths';
import { ProjectForm } from './ProjectForm';

export function NewProjectPage(): ReactNode {
  return <ProjectForm heading="New project" action="Create project" cancelPath={PROJECTS_PATH} />;
}

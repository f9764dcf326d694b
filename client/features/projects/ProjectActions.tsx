import type { ReactNode } from 'react';
import { editProjectPath, PROJECTS_PATH } from '../../domain/paths';
import { IconButton, IconLink } from '../../ui/IconButton';
import { CommandForm } from '../forms/CommandForm';

export function ProjectActions({ pid }: { pid: string }): ReactNode {
  return (
    <>
      <IconLink icon="pencil" label="Edit project" href={editProjectPath(pid)} />
      <CommandForm command="project/delete" args={{ pid }} next={PROJECTS_PATH}>
        <IconButton icon="trash" label="Delete project" />
      </CommandForm>
    </>
  );
}

import { useLingui } from '@lingui/react/macro';
import { useState, type ReactNode } from 'react';
import { projectPath } from '../../domain/paths';
import { leastUsedColor } from '../../domain/projects';
import type { Project } from '../../domain/rows';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { draftKey, draftsDiscarded } from '../../store/screen/drafts';
import { selectProjects } from '../../store/selectors';
import { Button, ButtonLink } from '../../ui/Button';
import { Page } from '../../ui/Page';
import { CommandForm } from '../forms/CommandForm';
import { ShownValues } from '../forms/ShownValues';
import { Swatches } from '../forms/Swatches';
import { TextField } from '../forms/TextField';
import { PageTitle } from '../navigation/PageTitle';
import styles from './ProjectForm.module.css';

interface Props {
  heading: string;
  action: string;
  cancelPath: string;
  /** Without a project, the form creates one. */
  project?: Project;
}

export function ProjectForm({ heading, action, cancelPath, project }: Props): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const [freshColor] = useState(leastUsedColor(useAppSelector(selectProjects)));
  const form = `project:${project?.pid ?? 'new'}`;
  const discard = () =>
    dispatch(draftsDiscarded([draftKey(form, 'name'), draftKey(form, 'descr')]));
  return (
    <Page heading={heading}>
      <PageTitle>{heading}</PageTitle>
      <CommandForm
        className={styles.form}
        command={project ? 'project/edit' : 'project/create'}
        args={project && { pid: project.pid }}
        drafts={form}
        next={projectPath(':pid')}
      >
        <TextField form={form} field="name" label={t`Name`} saved={project?.name} autoFocus />
        <TextField
          form={form}
          field="descr"
          label={t`Description`}
          subject={t`The description`}
          saved={project?.descr}
          multiline
        />
        <Swatches chosen={project?.color ?? freshColor} />
        {project && <ShownValues values={{ color: project.color }} />}
        <div className={styles.actions}>
          <Button primary>{action}</Button>
          <ButtonLink href={cancelPath} onClick={discard}>
            {t`Cancel`}
          </ButtonLink>
        </div>
      </CommandForm>
    </Page>
  );
}

import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { projectPath } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/selectors';
import { selectIsOffline } from '../../store/session/connection';
import { Part } from '../../ui/Entries';
import { IconLink } from '../../ui/IconButton';
import { Page } from '../../ui/Page';
import { NeedsNetwork } from '../navigation/NeedsNetwork';
import { NotFoundPage } from '../navigation/NotFoundPage';
import { PageTitle } from '../navigation/PageTitle';
import { ExportLinks } from './ExportLinks';

export function ExportProjectPage(): ReactNode {
  const { t } = useLingui();
  const { pid = '' } = useParams();
  const project = useAppSelector((state) => selectProject(state, pid));
  const isOffline = useAppSelector(selectIsOffline);
  if (!project) return <NotFoundPage subject="project" />;
  return (
    <Page
      heading={t`Export`}
      text={project.name}
      actions={<IconLink icon="close" label={t`Back to the project`} href={projectPath(pid)} />}
    >
      <PageTitle>{t`Export`}</PageTitle>
      {isOffline ? (
        <NeedsNetwork />
      ) : (
        <Part heading={t`Format`}>
          <ExportLinks pid={pid} />
        </Part>
      )}
    </Page>
  );
}

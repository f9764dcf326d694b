import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { Outlet, useParams } from 'react-router';
import { useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/selectors';
import { Page } from '../../ui/Page';
import { NotFoundPage } from '../navigation/NotFoundPage';
import { PageTitle } from '../navigation/PageTitle';
import { PROJECT_VIEWS, viewAmong } from '../views/address';
import { useAddress } from '../views/useAddress';
import { useRememberView } from '../views/useRememberView';
import { VIEW_NAMES } from '../views/ViewSwitch';
import { OTHER_VIEWS } from './otherViews';
import { ProjectActions } from './ProjectActions';
import { ProjectList } from './ProjectList';
import { ProjectToolbar } from './ProjectToolbar';

export function ProjectPage(): ReactNode {
  const { t } = useLingui();
  const { pid = '', tid } = useParams();
  const address = useAddress();
  const project = useAppSelector((state) => selectProject(state, pid));
  useRememberView(project?.pid, address.options);
  if (!project) return <NotFoundPage subject="project" />;

  const { show = 'open', parent } = address.options;
  const view = viewAmong(PROJECT_VIEWS, address.options);
  const { pending, done } = project;
  const counts = {
    open: t`${plural(pending, { other: '# open' })}`,
    completed: t`${plural(done, { other: '# completed' })}`,
    all: t`${plural(pending, { other: '# open' })}, ${plural(done, { other: '# completed' })}`,
  };
  const View = view === 'list' ? ProjectList : OTHER_VIEWS[view];
  return (
    <>
      <Page
        heading={project.name}
        text={project.descr}
        summary={`${t(VIEW_NAMES[view])} · ${parent ? t`Subtasks` : counts[show]}`}
        actions={<ProjectActions project={project} />}
        isWide={view !== 'list' && view !== 'overview'}
      >
        {tid === undefined && <PageTitle>{project.name}</PageTitle>}
        <ProjectToolbar />
        <View key={pid} project={project} />
      </Page>
      <Outlet />
    </>
  );
}

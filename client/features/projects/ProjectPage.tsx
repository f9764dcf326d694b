import type { ReactNode } from 'react';
import { Outlet, useParams } from 'react-router';
import { capitalized, formatCount } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/selectors';
import { Page } from '../../ui/Page';
import { NotFoundPage } from '../navigation/NotFoundPage';
import { PageTitle } from '../navigation/PageTitle';
import { PROJECT_VIEWS, viewAmong } from '../views/address';
import { useAddress } from '../views/useAddress';
import { useRememberView } from '../views/useRememberView';
import { OTHER_VIEWS } from './otherViews';
import { ProjectActions } from './ProjectActions';
import { ProjectList } from './ProjectList';
import { ProjectToolbar } from './ProjectToolbar';

export function ProjectPage(): ReactNode {
  const { pid = '', tid } = useParams();
  const address = useAddress();
  const project = useAppSelector((state) => selectProject(state, pid));
  useRememberView(project?.pid, address.options);
  if (!project) return <NotFoundPage subject="Project" />;

  const { show = 'open', parent } = address.options;
  const view = viewAmong(PROJECT_VIEWS, address.options);
  const [open, completed] = [
    `${formatCount(project.pending)} open`,
    `${formatCount(project.done)} completed`,
  ];
  const counts = { open, completed, all: `${open}, ${completed}` };
  const View = view === 'list' ? ProjectList : OTHER_VIEWS[view];
  return (
    <>
      <Page
        heading={project.name}
        text={project.descr}
        summary={`${capitalized(view)} · ${parent ? 'Subtasks' : counts[show]}`}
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

import type { ReactNode } from 'react';
import { Outlet, useParams } from 'react-router';
import { capitalized } from '../../domain/text';
import { useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/view';
import { Page } from '../../ui/Page';
import { Segmented } from '../../ui/Segmented';
import { NotFoundPage } from '../shell/NotFoundPage';
import { PageTitle } from '../shell/PageTitle';
import { hrefOf, restarted, VIEWS } from '../views/address';
import { BareToolbar, Toolbar } from '../views/Toolbar';
import { useAddress } from '../views/useAddress';
import { ProjectActions } from './ProjectActions';
import { ProjectList } from './ProjectList';
import { OTHER_VIEWS } from './otherViews';

export function ProjectPage(): ReactNode {
  const { pid = '', tid } = useParams();
  const address = useAddress();
  const project = useAppSelector((state) => selectProject(state, pid));
  if (!project) return <NotFoundPage subject="Project" />;

  const { view = 'list' } = address.options;
  const View = view === 'list' ? ProjectList : OTHER_VIEWS[view];
  const views = (
    <Segmented
      label="View"
      choices={VIEWS.map((each) => ({
        label: capitalized(each),
        href: hrefOf(restarted(address), {
          view: each === 'list' ? undefined : each,
          month: undefined,
        }),
        isCurrent: each === view,
      }))}
    />
  );
  return (
    <>
      <Page
        heading={project.name}
        text={project.descr}
        actions={<ProjectActions project={project} />}
        isWide={view === 'board' || view === 'calendar'}
      >
        {tid === undefined && <PageTitle>{project.name}</PageTitle>}
        {view === 'overview' ? (
          <BareToolbar>{views}</BareToolbar>
        ) : (
          <Toolbar
            usual={{ show: 'open', sort: 'manual' }}
            fixed={view === 'calendar' ? ['sort', 'due'] : []}
          >
            {views}
          </Toolbar>
        )}
        <View key={pid} project={project} />
      </Page>
      <Outlet />
    </>
  );
}

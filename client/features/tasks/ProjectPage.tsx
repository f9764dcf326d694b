import type { ReactNode } from 'react';
import { Outlet, useParams, useSearchParams } from 'react-router';
import { SHOW_CHOICES } from '../../domain/lists';
import { LIST_START } from '../../domain/order';
import { projectPath } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/view';
import { Page } from '../../ui/Page';
import { Segmented } from '../../ui/Segmented';
import { ProjectActions } from '../projects/ProjectActions';
import { NotFoundPage } from '../shell/NotFoundPage';
import { PageTitle } from '../shell/PageTitle';
import { AddTask } from './AddTask';
import { readListQuery, toSearch } from './listQuery';
import styles from './ProjectPage.module.css';
import { TaskList } from './TaskList';

const SHOW_LABELS = { open: 'Open', completed: 'Completed', all: 'All' };

export function ProjectPage(): ReactNode {
  const { pid = '', tid } = useParams();
  const query = readListQuery(useSearchParams()[0]);
  const project = useAppSelector((state) => selectProject(state, pid));
  if (!project) return <NotFoundPage subject="Project" />;

  const choices = SHOW_CHOICES.map((show) => ({
    label: SHOW_LABELS[show],
    href: projectPath(pid) + toSearch({ show, after: LIST_START }),
    isCurrent: show === query.show,
  }));
  return (
    <>
      <Page heading={project.name} text={project.descr} actions={<ProjectActions pid={pid} />}>
        {tid === undefined && <PageTitle>{project.name}</PageTitle>}
        <div className={styles.toolbar}>
          <Segmented label="Show" choices={choices} />
        </div>
        <AddTask key={pid} project={project} query={query} />
        <TaskList
          key={`${pid} ${query.show} ${query.after}`}
          project={project}
          query={query}
          openTid={tid}
        />
      </Page>
      <Outlet />
    </>
  );
}

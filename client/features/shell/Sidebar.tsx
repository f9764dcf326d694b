import { memo, type ReactNode } from 'react';
import { useLocation, useParams } from 'react-router';
import { NEW_PROJECT_PATH, projectPath, PROJECTS_PATH, TRASH_PATH } from '../../domain/paths';
import type { Project } from '../../domain/rows';
import { formatCount } from '../../domain/text';
import { useAppSelector } from '../../store/hooks';
import { selectProjects } from '../../store/view';
import { Icon } from '../../ui/Icon';
import { IconLink } from '../../ui/IconButton';
import { ProgressRing } from '../../ui/ProgressRing';
import styles from './Sidebar.module.css';

export function Sidebar(): ReactNode {
  const projects = useAppSelector(selectProjects);
  const { pid } = useParams();
  const { pathname } = useLocation();
  return (
    <nav className={styles.sidebar} aria-label="Projects">
      <a className={styles.brand} href={PROJECTS_PATH}>
        <Icon name="listChecks" />
        Lockstep
      </a>
      <div className={styles.heading}>
        Projects
        <IconLink icon="plus" label="New project" href={NEW_PROJECT_PATH} />
      </div>
      <ul className={styles.projects}>
        {projects.map((project) => (
          <ProjectLink key={project.pid} project={project} isCurrent={project.pid === pid} />
        ))}
      </ul>
      <div className={styles.foot}>
        <a
          className={styles.link}
          href={TRASH_PATH}
          aria-current={pathname === TRASH_PATH ? 'page' : undefined}
        >
          <Icon name="trash" />
          Trash
        </a>
      </div>
    </nav>
  );
}

const ProjectLink = memo(function ProjectLink({
  project,
  isCurrent,
}: {
  project: Project;
  isCurrent: boolean;
}) {
  const { pid, name, pending, done } = project;
  return (
    <li>
      <a
        className={styles.link}
        href={projectPath(pid)}
        aria-current={isCurrent ? 'page' : undefined}
      >
        <ProgressRing done={done} total={pending + done} />
        <span className={styles.name} dir="auto">
          {name}
        </span>{' '}
        <span className={styles.count} title="Open tasks">
          {pending > 0 && formatCount(pending)}
        </span>
      </a>
    </li>
  );
});

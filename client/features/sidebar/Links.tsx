import { useLingui } from '@lingui/react/macro';
import { memo, type MouseEventHandler, type NamedExoticComponent, type ReactNode } from 'react';
import { projectPath } from '../../domain/paths';
import type { Project } from '../../domain/rows';
import { formatCount } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectLanguage } from '../../store/selectors';
import { withIcon, type IconName } from '../../ui/Icon';
import { Link } from '../../ui/Link';
import { ProgressRing } from '../../ui/ProgressRing';
import { dropZone, type Drop } from '../drag/dropZones';
import styles from './Sidebar.module.css';

interface PageProps {
  icon: IconName;
  name: string;
  href: string;
  isCurrent: boolean;
  count?: number;
  /** Names what is counted, if that is not open tasks. */
  counts?: string;
  color?: string;
  keys?: string;
  drop?: Drop;
  onClick?: MouseEventHandler;
}

export function PageLink({
  icon,
  name,
  href,
  isCurrent,
  count,
  counts,
  color,
  keys,
  drop,
  onClick,
}: PageProps): ReactNode {
  return (
    <li {...dropZone(drop)}>
      <Link
        className={withIcon(icon, styles.link)}
        href={href}
        aria-current={isCurrent ? 'page' : undefined}
        data-color={color}
        onClick={onClick}
      >
        <bdi>{name}</bdi> <Count count={count} title={counts} />
        {keys && <kbd aria-hidden>{keys}</kbd>}
      </Link>
    </li>
  );
}

interface ProjectProps {
  project: Project;
  /** The query of the view that the project opens in. */
  view: string;
  isCurrent: boolean;
}

export const ProjectLink: NamedExoticComponent<ProjectProps> = memo(function ProjectLink({
  project: { pid, name, color, pending, done, role },
  view,
  isCurrent,
}: ProjectProps) {
  return (
    <li
      data-project={pid}
      {...dropZone(role === 'viewer' ? undefined : { pid, section: null, parent: null })}
    >
      <Link
        className={styles.link}
        href={projectPath(pid, view)}
        aria-current={isCurrent ? 'page' : undefined}
      >
        <ProgressRing done={done} total={pending + done} color={color} />
        <bdi>{name}</bdi> <Count count={pending} />
      </Link>
    </li>
  );
});

function Count({ count, title }: { count: number | undefined; title?: string }): ReactNode {
  const { t } = useLingui();
  const language = useAppSelector(selectLanguage);
  if (!count) return null;
  return (
    <span className={styles.count} title={title ?? t`Open tasks`}>
      {formatCount(count, language)}
    </span>
  );
}

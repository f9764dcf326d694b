import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { projectPath } from '../../domain/paths';
import type { Task } from '../../domain/rows';
import { withoutAddresses } from '../../domain/values/links';
import { useAppSelector } from '../../store/hooks';
import { selectProject, selectTask } from '../../store/selectors';
import { Link } from '../../ui/Link';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';
import styles from './TaskPane.module.css';

export function Breadcrumbs({ task: { pid, section, parent } }: { task: Task }): ReactNode {
  const { t } = useLingui();
  const address = useAddress();
  const project = useAppSelector((state) => selectProject(state, pid));
  const above = useAppSelector((state) => selectTask(state, pid, parent ?? ''));
  const sectionName = project?.sections.find(({ sid }) => sid === section)?.name;
  return (
    <nav className={styles.crumbs} aria-label={t({ message: 'Place', context: 'where a task is' })}>
      <Link href={projectPath(pid)} dir="auto">
        {project?.name}
      </Link>
      {above ? (
        <Link href={hrefOf(address, {}, above.tid)} dir="auto" data-in-place="">
          {withoutAddresses(above.descr)}
        </Link>
      ) : (
        sectionName && <bdi>{sectionName}</bdi>
      )}
    </nav>
  );
}

import type { ReactNode } from 'react';
import { sectionsOf } from '../../domain/projects';
import type { Project } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectFilterContext } from '../../store/selectors';
import { AddSection } from '../sections/AddSection';
import { useAddress } from '../views/useAddress';
import { columnWindows } from '../views/windows';
import styles from './Board.module.css';
import { Column } from './Column';

export function Board({ project }: { project: Project }): ReactNode {
  const { options } = useAddress();
  const calendar = useAppSelector(selectFilterContext);
  const sections = sectionsOf(project);
  return (
    <div className={styles.board} data-scrolls-sideways>
      {columnWindows(project, options, calendar).map((window, index) => (
        <Column
          key={sections[index - 1]?.sid ?? ''}
          project={project}
          section={sections[index - 1]}
          window={window}
          takesNewTasks={index === Math.min(1, sections.length)}
        />
      ))}
      <AddSection pid={project.pid} />
    </div>
  );
}

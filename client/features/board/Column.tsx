import { useLingui } from '@lingui/react/macro';
import { useMemo, type ReactNode } from 'react';
import { isEditable } from '../../domain/projects';
import type { Project, Section } from '../../domain/rows';
import type { TaskWindow } from '../../store/lists/taskWindow';
import { draggableSection, dropZone } from '../drag/dropZones';
import { AddTask } from '../quickAdd/AddTask';
import { useDefaults } from '../quickAdd/useDefaults';
import { SectionMenu } from '../sections/SectionMenu';
import { GroupHeading } from '../tasks/GroupHeading';
import type { ListItem } from '../tasks/listItems';
import { MoreTasks } from '../tasks/MoreTasks';
import { TaskRows } from '../tasks/TaskRows';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';
import { useTaskWindow } from '../views/useTaskWindow';
import styles from './Board.module.css';

interface Props {
  project: Project;
  /** Without a section, the column holds the tasks that are in none. */
  section: Section | undefined;
  window: TaskWindow;
  /** This column's box serves as the page's "Add task". */
  takesNewTasks: boolean;
}

export function Column({ project, section, window, takesNewTasks }: Props): ReactNode {
  const { t } = useLingui();
  const address = useAddress();
  const defaults = useDefaults(project.pid);
  const { rows, next, missing, grow } = useTaskWindow(window);
  const items = useMemo(
    () => rows.map(({ task }): ListItem => ({ kind: 'task', key: task.tid, task, depth: 0 })),
    [rows],
  );
  if (!section && rows.length === 0 && !takesNewTasks) return null;

  const name = section?.name ?? t`No section`;
  const place = { pid: project.pid, section: section?.sid ?? null };
  return (
    <section
      className={styles.column}
      aria-label={name}
      data-column
      {...dropZone({ ...place, keepsParent: true })}
    >
      <GroupHeading
        name={name}
        count={next === null ? rows.length : undefined}
        {...(section && isEditable(project) && draggableSection(project, section.sid))}
      >
        {section && isEditable(project) && <SectionMenu project={project} section={section} />}
      </GroupHeading>
      <TaskRows label={name} items={items} query={window.query} look="card" />
      {next !== null && (
        <MoreTasks
          key={next}
          href={hrefOf(address, { view: undefined, after: next })}
          isLoading={missing !== null}
          onReached={grow}
        />
      )}
      <AddTask
        defaults={{ ...defaults, ...place }}
        label={takesNewTasks ? t`Add task` : t`Add to ${name}`}
        placeholder={t`Add task`}
        look="inline"
      />
    </section>
  );
}

import type { ReactNode } from 'react';
import { PRIORITIES, type Task } from '../../domain/rows';
import { capitalized } from '../../domain/values/text';
import { withIcon } from '../../ui/Icon';
import { MenuButton } from '../../ui/Menu';
import { CommandForm } from '../forms/CommandForm';
import { Field } from './Field';
import styles from './TaskPane.module.css';

export function PriorityField({ task: { pid, tid, priority } }: { task: Task }): ReactNode {
  const value = priority && (
    <span className={withIcon('flag', styles.priority)} data-priority={priority}>
      {capitalized(priority)}
    </span>
  );
  return (
    <Field pid={pid} name="Priority" picker="priority" blank="None" value={value}>
      <CommandForm command="task/edit" args={{ tid }}>
        {PRIORITIES.map((each) => (
          <MenuButton key={each} icon="flag" name="priority" value={each} data-priority={each}>
            {capitalized(each)}
          </MenuButton>
        ))}
        {priority && (
          <MenuButton icon="close" name="maybe.priority">
            No priority
          </MenuButton>
        )}
      </CommandForm>
    </Field>
  );
}

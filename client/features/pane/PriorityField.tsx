import type { ReactNode } from 'react';
import { withIcon } from '../../ui/Icon';
import { useFieldContext } from '../fields/useFieldContext';
import { PaneField, type PaneFieldProps } from './PaneField';
import styles from './TaskPane.module.css';

export function PriorityField({ field, task }: PaneFieldProps): ReactNode {
  const context = useFieldContext(task);
  const text = field.text?.(context);
  const value = text && (
    <span className={withIcon(field.icon, styles.priority)} data-priority={task.priority}>
      {text}
    </span>
  );
  return <PaneField field={field} task={task} value={value} />;
}

import type { ComponentType, ReactNode } from 'react';
import type { Task } from '../../domain/rows';
import { listFieldsIn } from '../fields/fields';
import { AssigneeField } from './AssigneeField';
import { Dependencies } from './Dependencies';
import { DueField } from './DueField';
import { LabelsField } from './LabelsField';
import { PaneField, type PaneFieldProps } from './PaneField';
import { PriorityField } from './PriorityField';
import { RepeatField } from './RepeatField';
import { StartField } from './StartField';
import styles from './TaskPane.module.css';

/** These fields show more than text, or their plain form is more than a list of choices. */
const OWN_FIELDS: Partial<Record<keyof Task, ComponentType<PaneFieldProps>>> = {
  start: StartField,
  due: DueField,
  repeat: RepeatField,
  priority: PriorityField,
  assignee: AssigneeField,
  labels: LabelsField,
  blockedBy: Dependencies,
};

export function PaneFields({ task }: { task: Task }): ReactNode {
  return (
    <dl className={styles.facts}>
      {listFieldsIn('pane').map((field) => {
        const Drawn = OWN_FIELDS[field.name] ?? PaneField;
        return <Drawn key={field.name} field={field} task={task} />;
      })}
    </dl>
  );
}

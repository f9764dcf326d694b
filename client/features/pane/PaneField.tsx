import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Task } from '../../domain/rows';
import { withIcon } from '../../ui/Icon';
import { Popover } from '../../ui/Popover';
import type { FieldIn } from '../fields/fields';
import { useFieldContext } from '../fields/useFieldContext';
import { useCanEdit } from '../forms/useCanEdit';
import { useIsHydrated } from '../navigation/useIsHydrated';
import { PlainForm } from './PlainForm';
import styles from './TaskPane.module.css';

export interface PaneFieldProps {
  field: FieldIn<'pane'>;
  task: Task;
}

/** Each of these takes the place of what would be drawn from the field's description. */
interface Overrides {
  value?: ReactNode;
  blank?: string;
  /** A value with controls of its own is shown above the button, and not in it. */
  list?: ReactNode;
  /** The plain form. */
  children?: ReactNode;
}

/** Shows a value that opens its picker when it is clicked, or its plain form without JavaScript. */
export function PaneField({ field, task, ...own }: PaneFieldProps & Overrides): ReactNode {
  const { t } = useLingui();
  const context = useFieldContext(task);
  const hasPicker = useIsHydrated();
  const canEdit = useCanEdit(task.pid) || field.pane.isPersonal;
  if (field.pane.isShown?.(context) === false) return null;

  const label = t(field.pane.label ?? field.label);
  const { value = field.text?.(context), blank = t(field.pane.blank), list, children } = own;
  if (!canEdit) {
    return (
      (value || list) && (
        <>
          <dt>{label}</dt>
          <dd className={list ? undefined : styles.value}>{list || value}</dd>
        </>
      )
    );
  }
  const isFolded = field.pane.isFolded && !value && !list;
  return (
    <>
      <dt hidden={isFolded}>{label}</dt>
      <dd className={isFolded ? styles.folded : undefined}>
        {list}
        <Popover
          data-align="start"
          isReplaced={hasPicker}
          opener={(opening) => (
            <button
              className={
                value ? styles.value : isFolded ? withIcon(field.icon, styles.blank) : styles.blank
              }
              title={label}
              data-picks={hasPicker ? field.name : undefined}
              {...opening}
            >
              {value || blank}
            </button>
          )}
        >
          {children ?? <PlainForm field={field} task={task} />}
        </Popover>
      </dd>
    </>
  );
}

import type { ReactNode } from 'react';
import { PAGE_ROWS } from '../../domain/lists/lists';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectLabels } from '../../store/selectors';
import { MenuButton } from '../../ui/Menu';
import { CommandForm } from '../forms/CommandForm';
import { NameForm } from '../forms/NameForm';
import { LabelChip } from '../tasks/LabelChip';
import { Field } from './Field';

export function LabelsField({ task: { pid, tid, labels } }: { task: Task }): ReactNode {
  // The plain form offers only so many, and any other can be typed.
  const all = useAppSelector(selectLabels).filter(
    (name, index) => index < PAGE_ROWS || labels.includes(name),
  );
  const chips = labels.map((name) => <LabelChip key={name} name={name} />);
  return (
    <Field
      pid={pid}
      name="Labels"
      picker="labels"
      blank="Add a label"
      value={labels.length > 0 && chips}
    >
      {all.length > 0 && (
        <CommandForm command="task/label" args={{ tid }} data-keeps-popover>
          {all.map((name) => {
            const isSet = labels.includes(name);
            return (
              <MenuButton
                key={name}
                icon={isSet ? 'check' : 'tag'}
                name={isSet ? 'remove' : 'add'}
                value={name}
                aria-pressed={isSet}
              >
                {name}
              </MenuButton>
            );
          })}
        </CommandForm>
      )}
      <NameForm
        command="task/label"
        args={{ tid }}
        drafts={`labels:${tid}`}
        field="add"
        label="New label"
        action="Add label"
      />
    </Field>
  );
}

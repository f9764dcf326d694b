import type { ReactNode } from 'react';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectLabels } from '../../store/selectors';
import { MenuButton } from '../../ui/Menu';
import { CommandForm } from '../forms/CommandForm';
import { NameForm } from '../forms/NameForm';
import { LabelChip } from '../tasks/LabelChip';
import { Field } from './Field';

export function LabelsField({ task: { pid, tid, labels } }: { task: Task }): ReactNode {
  const all = useAppSelector(selectLabels);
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

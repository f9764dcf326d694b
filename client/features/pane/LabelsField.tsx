import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { PAGE_ROWS } from '../../domain/lists/lists';
import { useAppSelector } from '../../store/hooks';
import { selectLabels } from '../../store/selectors';
import { MenuButton } from '../../ui/Menu';
import { LABELS } from '../fields/fields';
import { CommandForm } from '../forms/CommandForm';
import { NameForm } from '../forms/NameForm';
import { LabelChip } from '../tasks/LabelChip';
import { PaneField, type PaneFieldProps } from './PaneField';

export function LabelsField({ field, task }: PaneFieldProps): ReactNode {
  const { t } = useLingui();
  const { tid, labels } = task;
  // The plain form offers only so many, and any other can be typed.
  const all = useAppSelector(selectLabels).filter(
    (name, index) => index < PAGE_ROWS || labels.includes(name),
  );
  const chips = labels.map((name) => <LabelChip key={name} name={name} />);
  return (
    <PaneField field={field} task={task} value={labels.length > 0 && chips}>
      {all.length > 0 && (
        <CommandForm command={field.command} args={{ tid }} data-keeps-popover>
          {all.map((name) => {
            const isSet = labels.includes(name);
            return (
              <MenuButton
                key={name}
                icon={isSet ? 'check' : field.icon}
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
        command={field.command}
        args={{ tid }}
        drafts={`labels:${tid}`}
        field="add"
        label={t(LABELS.words.newLabel)}
        action={t(LABELS.words.action)}
      />
    </PaneField>
  );
}

import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Task } from '../../domain/rows';
import { MenuButton } from '../../ui/Menu';
import { argsFor, listChoices, type Field } from '../fields/field';
import { useFieldContext } from '../fields/useFieldContext';
import { CommandForm } from '../forms/CommandForm';
import { NameForm } from '../forms/NameForm';

interface Props {
  field: Field;
  task: Task;
  /** A form in which any value can be entered, which takes the place of the listed choices. */
  children?: ReactNode;
}

/** Draws a field's description as forms that need no JavaScript. */
export function PlainForm({ field, task, children }: Props): ReactNode {
  const { t } = useLingui();
  const context = useFieldContext(task);
  const { name, command, typed } = field;
  const { tid } = task;
  const choices = listChoices(field, context).filter(({ value }) =>
    value === null ? task[name] !== null : !typed && !children,
  );
  return (
    <>
      {children}
      {typed && (
        <NameForm
          command={command}
          args={{ tid }}
          drafts={`${typed.argument ?? name}:${tid}`}
          field={typed.argument ?? name}
          label={t(field.label)}
          action={t(typed.action)}
          saved={field.text?.(context) ?? ''}
        />
      )}
      {choices.length > 0 && (
        <CommandForm command={command} args={{ tid }}>
          {choices.map(({ value, text, icon, hint, priority }, index) => (
            <MenuButton
              key={index}
              name="_args"
              value={JSON.stringify(argsFor(field, value))}
              icon={icon === 'dot' ? undefined : icon}
              hint={hint}
              data-priority={priority}
            >
              {text}
            </MenuButton>
          ))}
        </CommandForm>
      )}
    </>
  );
}

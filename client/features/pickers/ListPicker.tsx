import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { matching } from '../../domain/lists/search';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { listChoices, withPick, wordPicker, type Field } from '../fields/field';
import { useFieldContext } from '../fields/useFieldContext';
import { usePickerText } from '../forms/usePickerText';
import type { PickerProps } from './target';

/** Draws a field's description as a picker: its choices, or what the typed text may mean. */
export function ListPicker({ field, target, finish }: PickerProps & { field: Field }): ReactNode {
  const { t } = useLingui();
  const [text, setText] = usePickerText();
  const context = useFieldContext(target.values);
  const typed = (text.trim() && field.typed?.read(text.trim(), context)) || [];
  const choices =
    typed.length > 0
      ? listChoices({ name: field.name, choices: () => typed }, context)
      : matching(listChoices(field, context), text);
  return (
    <ChoiceList
      icon={field.icon}
      {...wordPicker(field, t)}
      text={text}
      onText={setText}
      choices={withPick(choices, (value) => finish(() => target.set(field, value)))}
    />
  );
}

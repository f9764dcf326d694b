import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { matching } from '../../domain/lists/search';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { listChoices, withPick, wordPicker } from '../fields/field';
import { PRIORITY } from '../fields/fields';
import { useFieldContext } from '../fields/useFieldContext';
import { usePickerText } from '../forms/usePickerText';
import type { PickerProps } from './target';

/** Here "none" is a priority like the others, with a flag and a digit. */
export function usePriorityChoices({ target, finish }: PickerProps, none: string): Choice[] {
  const isCurrent = target.values.priority === null;
  return withPick(
    listChoices(PRIORITY, useFieldContext(target.values)).map((choice) =>
      choice.value ? choice : { value: null, icon: 'flagOff', text: none, keys: '0', isCurrent },
    ),
    (priority) => finish(() => target.set(PRIORITY, priority)),
  );
}

/** Five choices need no visible box. A digit picks one, and typing a name narrows them. */
export function PriorityPicker(props: PickerProps): ReactNode {
  const { t } = useLingui();
  const [text, setText] = usePickerText();
  const choices = usePriorityChoices(props, t(PRIORITY.words.shortNone));
  function onText(next: string) {
    const keyed = choices.find(({ keys }) => keys === next.at(-1));
    if (keyed) keyed.pick();
    else if (matching(choices, next).length > 0) setText(next);
  }
  return (
    <ChoiceList
      {...wordPicker(PRIORITY, t)}
      text={text}
      onText={onText}
      choices={matching(choices, text)}
    />
  );
}

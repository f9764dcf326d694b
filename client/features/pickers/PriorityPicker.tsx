import type { ReactNode } from 'react';
import { matching } from '../../domain/lists/search';
import { PRIORITIES, type Priority } from '../../domain/rows';
import { capitalized } from '../../domain/values/text';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { usePickerText } from '../forms/usePickerText';
import type { PickerProps } from './target';

export function priorityChoices(
  current: Priority | null | undefined,
  pick: (priority: Priority | null) => void,
): Choice[] {
  return [...PRIORITIES, null].map((priority, index) => ({
    icon: priority ? 'flag' : 'flagOff',
    priority: priority ?? undefined,
    text: capitalized(priority ?? 'none'),
    keys: String(priority ? index + 1 : 0),
    isCurrent: priority === current,
    pick: () => pick(priority),
  }));
}

/** Five choices need no visible box. A digit picks one, and typing a name narrows them. */
export function PriorityPicker({ target, finish }: PickerProps): ReactNode {
  const [text, setText] = usePickerText();
  const choices = priorityChoices(target.values.priority, (priority) =>
    finish(() => target.edit({ priority })),
  );
  function onText(next: string) {
    const keyed = choices.find(({ keys }) => keys === next.at(-1));
    if (keyed) keyed.pick();
    else if (matching(choices, next).length > 0) setText(next);
  }
  return (
    <ChoiceList prompt="Priority" text={text} onText={onText} choices={matching(choices, text)} />
  );
}

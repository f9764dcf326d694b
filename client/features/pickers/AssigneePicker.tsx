import type { ReactNode } from 'react';
import { matching } from '../../domain/lists/search';
import { useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/selectors';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { usePickerText } from '../forms/usePickerText';
import type { PickerProps } from './target';

export function AssigneePicker({ target, finish }: PickerProps): ReactNode {
  const [text, setText] = usePickerText();
  const { pid = '', assignee } = target.values;
  const members = useAppSelector((state) => selectProject(state, pid)?.members) ?? [];
  const assign = (uid: string | null) => () => finish(() => target.edit({ assignee: uid }));
  const choices: Choice[] = [
    ...members
      .filter(({ disabled }) => !disabled)
      .map(({ uid, name, email }): Choice => ({
        icon: 'user',
        text: name,
        hint: email ?? undefined,
        isCurrent: uid === assignee,
        pick: assign(uid),
      })),
    { icon: 'none', text: 'Nobody', pick: assign(null) },
  ];
  return (
    <ChoiceList
      icon="user"
      prompt="Type a name"
      text={text}
      onText={setText}
      choices={matching(choices, text)}
    />
  );
}

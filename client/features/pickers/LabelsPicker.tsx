import { useLingui } from '@lingui/react/macro';
import { useState, type ReactNode } from 'react';
import { matching } from '../../domain/lists/search';
import { colorOfLabel } from '../../domain/people/profile';
import { spelledAsAmong } from '../../domain/projects';
import { shorten } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectLabels, selectProfile } from '../../store/selectors';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { wordPicker } from '../fields/field';
import { LABELS } from '../fields/fields';
import { usePickerText } from '../forms/usePickerText';
import type { PickerProps } from './target';

/** This picker stays open, since a task often gets several labels. */
export function LabelsPicker({ target }: PickerProps): ReactNode {
  const { t } = useLingui();
  const [text, setText] = usePickerText();
  const profile = useAppSelector(selectProfile);
  const { labels: own = [] } = target.values;
  // A label ends with its last task, but it stays in this list, so that no line moves.
  const [atFirst] = useState(useAppSelector(selectLabels));
  const [created, setCreated] = useState(own);
  const names = [...new Set([...atFirst, ...created, ...own])];

  const toggle = (name: string) => {
    target.toggleLabel(name);
    setCreated([...created, name]);
    setText('');
  };
  const choices = matching(
    names.map((name): Choice => ({
      icon: 'dot',
      color: colorOfLabel(profile, name),
      text: name,
      isCurrent: own.includes(name),
      pick: () => toggle(name),
    })),
    text.replace(/^@/, ''),
  );
  const typed = text.replace(/^@/, '').trim();
  if (typed && !names.includes(spelledAsAmong(names, typed)))
    choices.push({
      icon: 'plus',
      text: t(LABELS.words.create(shorten(typed))),
      pick: () => toggle(typed),
    });

  return (
    <ChoiceList
      icon={LABELS.icon}
      {...wordPicker(LABELS, t)}
      text={text}
      onText={setText}
      choices={choices}
    />
  );
}

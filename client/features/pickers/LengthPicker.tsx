import type { ReactNode } from 'react';
import { readLength, USUAL_LENGTHS } from '../../domain/dates/lengths';
import { formatDuration } from '../../domain/dates/wording';
import { matching } from '../../domain/lists/search';
import { useAppSelector } from '../../store/hooks';
import { selectLanguage } from '../../store/selectors';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { usePickerText } from '../forms/usePickerText';
import type { PickerProps } from './target';

export function LengthPicker({ target, finish }: PickerProps): ReactNode {
  const language = useAppSelector(selectLanguage);
  const [text, setText] = usePickerText();
  const { duration } = target.values;
  const choiceOf = (minutes: number | null): Choice => ({
    icon: minutes ? 'timer' : 'none',
    text: minutes ? formatDuration(minutes, language) : 'No length',
    isCurrent: minutes !== null && minutes === duration,
    pick: () => finish(() => target.schedule({ duration: minutes })),
  });
  const listed = [...new Set([...USUAL_LENGTHS, duration ?? 30])].sort((a, b) => a - b);
  // A small number by itself more often means hours.
  const typed = [
    /^\d([.,]\d+)?$/.test(text.trim()) && readLength(`${text.trim()}h`),
    readLength(text),
  ];
  const read = typed.filter((minutes) => typeof minutes === 'number');

  return (
    <ChoiceList
      icon="timer"
      prompt="Type a length"
      text={text}
      onText={setText}
      choices={
        read.length > 0 ? read.map(choiceOf) : matching([...listed, null].map(choiceOf), text)
      }
      empty="Try “45 min”, “1h30” or “2 days”."
    />
  );
}

import type { ReactNode } from 'react';
import { formatTime } from '../../domain/dates/wording';
import { matching } from '../../domain/lists/search';
import { quickAddParser } from '../../domain/quickAdd/parser';
import { ALL_DAY_LEADS, describeReminder, TIMED_LEADS } from '../../domain/tasks/reminders';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectProfile } from '../../store/selectors';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { usePickerText } from '../forms/usePickerText';
import type { PickerProps } from './target';

export function ReminderPicker({ target, finish }: PickerProps): ReactNode {
  const [text, setText] = usePickerText();
  const calendar = useAppSelector(selectCalendar);
  const { reminderTime } = useAppSelector(selectProfile);
  const { dueTime, reminder } = target.values;
  const choiceOf = (minutes: number | null): Choice => ({
    icon: minutes === null ? 'none' : 'bell',
    text:
      minutes === null
        ? 'No reminder'
        : describeReminder(minutes, dueTime ? undefined : formatTime(reminderTime, calendar)),
    isCurrent: minutes !== null && minutes === reminder,
    pick: () => finish(() => target.remind(minutes)),
  });

  const typed = quickAddParser
    .get()
    .parseQuickAdd(`Task !${text.trim()}`, { calendar, clock: '', projects: [] }).fields.reminder;
  const leads = new Set([...(dueTime ? TIMED_LEADS : ALL_DAY_LEADS), reminder ?? 0]);
  const listed = [...[...leads].sort((a, b) => a - b), null].map(choiceOf);
  return (
    <ChoiceList
      icon="bell"
      prompt="How long before?"
      text={text}
      onText={setText}
      choices={typeof typed === 'number' ? [choiceOf(typed)] : matching(listed, text)}
      empty="Try “45 min”, “2h” or “3 days”."
    />
  );
}

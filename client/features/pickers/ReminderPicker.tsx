import type { ReactNode } from 'react';
import { formatTime } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import { matching } from '../../domain/lists/search';
import { quickAddParser } from '../../domain/quickAdd/parser';
import {
  ALL_DAY_LEADS,
  DAY_MINUTES,
  describeReminder,
  reminderAt,
  TIMED_LEADS,
} from '../../domain/tasks/reminders';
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

  const { due = null, dueZone = null } = target.values;
  const shownTime = dueIn({ due, dueTime: dueTime ?? null, dueZone }, calendar.zone)?.time || null;
  const choiceAt = (time: string): Choice => {
    const { reminder: minutes } = reminderAt(time, shownTime);
    return {
      icon: 'bell',
      text: `At ${formatTime(time, calendar)}`,
      hint: shownTime ? describeReminder(minutes) : 'Makes it due then',
      pick: () => finish(() => target.remind(minutes, shownTime ? undefined : time)),
    };
  };
  const { reminder: lead, remindAt } =
    quickAddParser
      .get()
      .parseQuickAdd(`Task !${text.trim()}`, { calendar, clock: '', projects: [] }).taken[0]
      ?.fields ?? {};
  // For a task without a time, only whole days count.
  const isUsable = typeof lead === 'number' && (shownTime !== null || lead % DAY_MINUTES === 0);
  const typed = remindAt ? choiceAt(remindAt) : isUsable && choiceOf(lead);
  const leads = new Set([...(dueTime ? TIMED_LEADS : ALL_DAY_LEADS), reminder ?? 0]);
  const listed = [...[...leads].sort((a, b) => a - b), null].map(choiceOf);
  return (
    <ChoiceList
      icon="bell"
      prompt="Type a time, or how long before"
      text={text}
      onText={setText}
      choices={typed ? [typed] : matching(listed, text)}
      empty={
        shownTime
          ? 'Try “6pm”, “45 min” or “3 days”.'
          : 'This task has no time. Try “6pm” or “3 days”.'
      }
    />
  );
}

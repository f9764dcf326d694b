import type { ReactNode } from 'react';
import { addDays } from '../../domain/dates/days';
import { formatDue, formatTime } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import { matching } from '../../domain/lists/search';
import { quickAddParser } from '../../domain/quickAdd/parser';
import {
  ALL_DAY_LEADS,
  DAY_MINUTES,
  describeReminder,
  MOMENT_OUT_OF_REACH,
  reminderAt,
  reminderInstant,
  TIMED_LEADS,
  type Moment,
} from '../../domain/tasks/reminders';
import { useAppSelector } from '../../store/hooks';
import { selectProfile } from '../../store/selectors';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { usePickerText } from '../forms/usePickerText';
import { useSurroundings } from '../forms/useSurroundings';
import type { PickerProps } from './target';
import { useReadSchedule } from './useReadSchedule';

export function ReminderPicker({ target, finish }: PickerProps): ReactNode {
  const [text, setText] = usePickerText();
  const { pid = '', due = null, dueTime = null, dueZone = null, reminder } = target.values;
  const surroundings = useSurroundings(pid);
  const { calendar } = surroundings;
  const profile = useAppSelector(selectProfile);
  const now = useAppSelector((state) => state.session.now);
  const shown = dueIn({ due, dueTime, dueZone }, calendar.zone);

  const leadChoice = (minutes: number): Choice => ({
    icon: 'bell',
    text: describeReminder(
      minutes,
      calendar.language,
      dueTime ? undefined : formatTime(profile.reminderTime, calendar),
    ),
    hint:
      (reminderInstant({ due, dueTime, dueZone }, minutes, profile) ?? now) < now
        ? 'Past'
        : undefined,
    isCurrent: minutes === reminder,
    pick: () => finish(() => target.remind(minutes)),
  });

  function momentChoices(moment: Moment): Choice[] {
    const found = reminderAt(moment, target.values, calendar.zone);
    if (!found) return [];
    if (!moment.dueTime) return [leadChoice(found.reminder)];
    const at = formatTime(moment.dueTime, calendar);
    const hint = dueTime ? describeReminder(found.reminder, calendar.language) : `Due at ${at} too`;
    return [
      {
        icon: 'bell',
        text: moment.due
          ? formatDue({ day: moment.due, time: moment.dueTime }, calendar)
          : `At ${at}`,
        hint: target.values.dueTime === undefined ? undefined : hint,
        pick: () => finish(() => target.remind(found.reminder, moment)),
      },
    ];
  }

  const read = useReadSchedule();
  const [, days, time] = /^(\d\d?) days? before,? (.+)/i.exec(text.trim()) ?? [];
  const moment = read(time && shown ? `${addDays(shown.day, -Number(days))} ${time}` : text);
  const { descr, fields } = quickAddParser
    .get()
    .parseQuickAdd(`Task !${text.trim()}`, surroundings);
  const lead = descr === 'Task' ? fields.reminder : undefined;
  const leads = [...new Set([...(dueTime ? TIMED_LEADS : ALL_DAY_LEADS), reminder ?? 0])].sort(
    (a, b) => a - b,
  );
  const none: Choice = {
    icon: 'none',
    text: 'No reminder',
    pick: () => finish(() => target.remind(null)),
  };
  let choices = matching([...leads.map(leadChoice), none], text);
  if (moment && !moment.repeat && moment.due !== null) choices = momentChoices(moment);
  // For a task without a time, only whole days count.
  else if (typeof lead === 'number' && (dueTime || lead % DAY_MINUTES === 0))
    choices = [leadChoice(lead)];

  const examples = `Try “6pm”, “tomorrow 8am”, “in 1 hour” or ${dueTime ? '“45 min”' : '“3 days”'}.`;
  return (
    <ChoiceList
      icon="bell"
      prompt="Type when, or how long before"
      text={text}
      onText={setText}
      choices={choices}
      empty={moment ? MOMENT_OUT_OF_REACH : examples}
    />
  );
}

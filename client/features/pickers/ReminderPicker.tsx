import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { addDays } from '../../domain/dates/days';
import { formatDue, formatTime } from '../../domain/dates/wording';
import { matching } from '../../domain/lists/search';
import { word } from '../../domain/messages/i18n';
import { quickAddParser } from '../../domain/quickAdd/parser';
import { messageFor } from '../../domain/refusal';
import {
  DAY_MINUTES,
  describeReminder,
  reminderAt,
  type Moment,
} from '../../domain/tasks/reminders';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { listChoices, withPick } from '../fields/field';
import { leadChoice, REMINDER, shownDue } from '../fields/scheduleFields';
import { useFieldContext } from '../fields/useFieldContext';
import { usePickerText } from '../forms/usePickerText';
import { useSurroundings } from '../forms/useSurroundings';
import type { PickerProps } from './target';
import { useReadSchedule } from './useReadSchedule';

/** A lead is read as quick add reads it, which is after a title. */
const TITLE = 'task';

export function ReminderPicker({ target, finish }: PickerProps): ReactNode {
  const { t } = useLingui();
  const [text, setText] = usePickerText();
  const { pid = '', dueTime } = target.values;
  const surroundings = useSurroundings(pid);
  const context = useFieldContext(target.values);
  const { calendar } = context;
  const shown = shownDue(target.values, calendar.zone);
  const pick = (minutes: number | null) => finish(() => target.set(REMINDER, minutes));

  function momentChoices(moment: Moment): Choice[] {
    const found = reminderAt(moment, target.values, calendar.zone);
    if (!found) return [];
    if (!moment.dueTime) return withPick([leadChoice(found.reminder, context)], pick);
    const at = formatTime(moment.dueTime, calendar);
    const hint = dueTime
      ? describeReminder(found.reminder, calendar.language)
      : t(REMINDER.words.setsTime(at));
    return [
      {
        icon: REMINDER.icon,
        text: moment.due
          ? formatDue({ day: moment.due, time: moment.dueTime }, calendar)
          : t(REMINDER.words.at(at)),
        hint: target.values.dueTime === undefined ? undefined : hint,
        pick: () => finish(() => target.remindAt(moment, found.reminder)),
      },
    ];
  }

  const read = useReadSchedule();
  const [, days, time] = /^(\d\d?) days? before,? (.+)/i.exec(text.trim()) ?? [];
  const moment = read(time && shown ? `${addDays(shown.day, -Number(days))} ${time}` : text);
  const { descr, fields } = quickAddParser
    .get()
    .parseQuickAdd(`${TITLE} !${text.trim()}`, surroundings);
  const lead = descr === TITLE ? fields.reminder : undefined;
  let choices = matching(withPick(listChoices(REMINDER, context), pick), text);
  if (moment && !moment.repeat && moment.due !== null) choices = momentChoices(moment);
  // For a task without a time, only whole days count.
  else if (typeof lead === 'number' && (dueTime || lead % DAY_MINUTES === 0))
    choices = withPick([leadChoice(lead, context)], pick);

  const examples = t(dueTime ? REMINDER.words.emptyIfTimed : REMINDER.picker.empty);
  return (
    <ChoiceList
      icon={REMINDER.icon}
      prompt={t(REMINDER.picker.prompt)}
      text={text}
      onText={setText}
      choices={choices}
      empty={moment ? word(calendar.language, messageFor('reminder.outOfReach')) : examples}
    />
  );
}

import { msg, plural } from '@lingui/core/macro';
import { readLength, USUAL_LENGTHS } from '../../domain/dates/lengths';
import {
  type Calendar,
  formatDay,
  formatDue,
  formatDuration,
  formatTime,
} from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import { word } from '../../domain/messages/i18n';
import { USUAL_RULES } from '../../domain/repeats/rule';
import { describeRepeat } from '../../domain/repeats/wording';
import type { Task } from '../../domain/rows';
import {
  ALL_DAY_LEADS,
  describeReminder,
  reminderInstant,
  TIMED_LEADS,
} from '../../domain/tasks/reminders';
import { dayChoices } from './dayChoices';
import type { Field, FieldChoice, FieldContext } from './field';
import { firstDayOf } from './firstDay';

export const DUE = {
  name: 'due',
  icon: 'calendar',
  label: msg`Date`,
  text: describeSchedule,
  choices: ({ values, calendar }) => dayChoices(calendar, shownDue(values, calendar.zone)?.day),
  none: msg`No date`,
  command: 'form/schedule',
  picker: {
    prompt: msg`Type a date`,
    empty: msg({
      message: 'Try “fri 9am”, “27 Jan” or “every week”.',
      comment: 'Keep the examples in English',
    }),
  },
  pane: { position: 2, label: msg`Due`, blank: msg`Add a date` },
  chip: {
    position: 1,
    icon: ({ values }) => (values.repeat ? 'repeat' : 'calendar'),
    phrases: ['due', 'dueTime', 'repeat'],
    isOffered: () => true,
  },
  menu: { position: 1, text: msg`Schedule…` },
  bar: { position: 1, text: msg({ message: 'Schedule', context: 'verb' }) },
  palette: {
    position: 1,
    text: (count) => msg`${plural(count, { one: 'Schedule task…', other: 'Schedule # tasks…' })}`,
  },
  key: 's',
  words: {
    action: msg`Set date`,
    zone: msg`Zone`,
    ownZone: (time: string, city: string) => msg`${time} in ${city}`,
    keptZone: (time: string, city: string) => msg`A new date alone keeps ${time} in ${city}`,
    takePhrase: (phrase: string) => msg`Take “${phrase}” as the date`,
  },
} satisfies Field<string>;

export const DUE_TIME = {
  name: 'dueTime',
  icon: 'clock',
  label: msg`Time`,
  text({ values, calendar }) {
    const time = shownDue(values, calendar.zone)?.time;
    return time && formatTime(time, calendar);
  },
  none: msg`No time`,
  command: 'form/schedule',
  picker: {
    prompt: msg`Type a time`,
    empty: msg({ message: 'Try “9”, “17:30” or “5pm”.', comment: 'Keep the examples in English' }),
  },
  words: { zone: msg`Time zone`, zonePrompt: msg`Type a city` },
} satisfies Field<string>;

export const DURATION = {
  name: 'duration',
  icon: 'timer',
  label: msg`Length`,
  text: ({ values: { duration }, calendar }) =>
    duration ? formatDuration(duration, calendar.language) : undefined,
  choices: ({ values, calendar }) =>
    sortUnique([...USUAL_LENGTHS, values.duration ?? 30]).map((minutes) =>
      lengthChoice(minutes, calendar),
    ),
  none: msg`No length`,
  typed: {
    read: (text, { calendar }) =>
      // A small number by itself more often means hours.
      [/^\d([.,]\d+)?$/.test(text) && readLength(`${text}h`), readLength(text)]
        .filter((minutes) => typeof minutes === 'number')
        .map((minutes) => lengthChoice(minutes, calendar)),
    action: msg`Set length`,
    argument: 'length',
  },
  command: 'form/schedule',
  picker: {
    prompt: msg`Type a length`,
    empty: msg({
      message: 'Try “45 min”, “1h30” or “2 days”.',
      comment: 'Keep the examples in English',
    }),
  },
  pane: { position: 3, blank: msg`Length`, isFolded: true },
  chip: { position: 2 },
  palette: { position: 5, text: () => msg`Set length…` },
  words: { takePhrase: (phrase: string) => msg`Take “${phrase}” as the length` },
} satisfies Field<number>;

export const START = {
  name: 'start',
  icon: 'start',
  label: msg`Start`,
  text: ({ values: { start }, calendar }) => start && formatDay(start, calendar),
  choices: ({ values, calendar }) => dayChoices(calendar, values.start),
  none: msg`No start`,
  command: 'form/schedule',
  picker: {
    prompt: msg`Type a start date`,
    empty: msg({ message: 'Try “mon” or “27 Jan”.', comment: 'Keep the examples in English' }),
  },
  pane: { position: 1, blank: msg`Start`, isFolded: true },
  chip: {
    position: 3,
    text: ({ values: { start }, calendar }) =>
      start && word(calendar.language, msg`Starts ${{ day: formatDay(start, calendar) }}`),
  },
  palette: { position: 4, text: () => msg`Set start date…` },
  words: {
    date: msg`Start date`,
    action: msg`Set start`,
    movesDue: msg({ message: 'Due then too', comment: 'The due date moves to the chosen start' }),
  },
} satisfies Field<string>;

export const REPEAT = {
  name: 'repeat',
  icon: 'repeat',
  label: msg`Repeat`,
  text: ({ values: { repeat, repeatFrom = 'due', repeatStart = null }, calendar }) =>
    repeat && describeRepeat({ repeat, repeatFrom, repeatStart }, calendar),
  choices: ({ values, calendar }) =>
    USUAL_RULES.map((repeat) => ({
      icon: 'repeat',
      value: repeat,
      text: describeRepeat(
        { repeat, repeatFrom: 'due', repeatStart: firstDayOf(values, calendar.today) },
        calendar,
      ),
      isCurrent: repeat === values.repeat && values.repeatFrom !== 'completion',
    })),
  none: msg`Never`,
  command: 'form/schedule',
  picker: {
    prompt: msg`Type a repeat`,
    empty: msg({
      message: 'Try “every 2 weeks” or “mon and fri”.',
      comment: 'Keep the examples in English',
    }),
  },
  pane: { position: 4, blank: msg`Never` },
  words: {
    custom: msg`Custom`,
    openCustom: msg`Custom…`,
    unchosen: msg`Choose how it repeats`,
    action: msg`Set repeat`,
  },
} satisfies Field<string>;

export const REMINDER = {
  name: 'reminder',
  icon: 'bell',
  label: msg`Reminder`,
  text(context) {
    const { reminder, due } = context.values;
    if (typeof reminder !== 'number') return undefined;
    if (due) return leadChoice(reminder, context).text;
    const { language } = context.calendar;
    const lead = describeReminder(reminder, language);
    return word(language, msg`${lead}, once it has a date`);
  },
  choices(context) {
    const { dueTime, reminder } = context.values;
    const leads = sortUnique([...(dueTime ? TIMED_LEADS : ALL_DAY_LEADS), reminder ?? 0]);
    return leads.map((minutes) => leadChoice(minutes, context));
  },
  none: msg`No reminder`,
  command: 'reminder/set',
  argument: 'minutes',
  picker: {
    prompt: msg`Type when, or how long before`,
    empty: msg({
      message: 'Try “6pm”, “tomorrow 8am”, “in 1 hour” or “3 days”.',
      comment: 'Keep the examples in English',
    }),
  },
  pane: { position: 5, blank: msg`None`, isPersonal: true, isShown: hasDate },
  chip: { position: 4 },
  menu: { position: 2, text: msg`Reminder…`, isShown: hasDate },
  words: {
    emptyIfTimed: msg({
      message: 'Try “6pm”, “tomorrow 8am”, “in 1 hour” or “45 min”.',
      comment: 'Keep the examples in English',
    }),
    at: (time: string) => msg`At ${time}`,
    setsTime: (time: string) => msg`Due at ${time} too`,
  },
} satisfies Field<number>;

/** Returns the due date and time as they are in a zone, where the tasks share them. */
export function shownDue(
  { due = null, dueTime = null, dueZone = null }: Partial<Task>,
  zone: string,
): ReturnType<typeof dueIn> {
  return dueIn({ due, dueTime, dueZone }, zone);
}

/** Returns the choice of a reminder so many minutes before the task is due. */
export function leadChoice(minutes: number, context: FieldContext): FieldChoice<number> {
  const { values, calendar, profile, now } = context;
  const { due = null, dueTime = null, dueZone = null } = values;
  const instant = reminderInstant({ due, dueTime, dueZone }, minutes, profile);
  const allDayAt = dueTime ? undefined : formatTime(profile.reminderTime, calendar);
  return {
    icon: 'bell',
    value: minutes,
    text: describeReminder(minutes, calendar.language, allDayAt),
    hint:
      (instant ?? now) < now
        ? word(
            calendar.language,
            msg({ message: 'Past', comment: 'The time of a reminder has passed' }),
          )
        : undefined,
    isCurrent: minutes === values.reminder,
  };
}

function describeSchedule({ values, calendar }: FieldContext): string | undefined {
  const { due = null, dueTime, repeat, repeatFrom = 'due' } = values;
  const shown = shownDue(values, calendar.zone);
  const time = dueTime ? formatTime(dueTime, calendar) : undefined;
  const when = shown ? formatDue(shown, calendar) : time;
  if (!repeat) return when;
  const rule = describeRepeat({ repeat, repeatFrom, repeatStart: due }, calendar);
  return when ? `${rule} · ${when}` : rule;
}

function lengthChoice(minutes: number, { language }: Calendar): FieldChoice<number> {
  return { icon: 'timer', value: minutes, text: formatDuration(minutes, language) };
}

function hasDate({ values }: FieldContext): boolean {
  return Boolean(values.due);
}

function sortUnique(numbers: number[]): number[] {
  return [...new Set(numbers)].sort((a, b) => a - b);
}

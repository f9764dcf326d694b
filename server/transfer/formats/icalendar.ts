import { msg, plural } from '@lingui/core/macro';
import * as v from 'valibot';
import { addDays, daysBetween } from '../../../client/domain/dates/days';
import { readLength } from '../../../client/domain/dates/lengths';
import { occurrenceAfter } from '../../../client/domain/repeats/occurrences';
import { RepeatRule } from '../../../client/domain/values/schemas';
import { shorten } from '../../../client/domain/values/text';
import { groupedBy } from '../../base/groupedBy';
import { childrenNamed, parseComponents, type ParsedComponent } from '../../icalendar/components';
import { minutesInIso } from '../../icalendar/durations';
import { textIn, textsIn } from '../../icalendar/readProperties';
import { asDue, isSameTime, type Surroundings, type Time } from '../../icalendar/readTimes';
import { leadOf, readTodo, relatedTo, type Todo } from '../../icalendar/readTodo';
import {
  addExtra,
  linkBlockers,
  linkParents,
  sectionIn,
  type Draft,
  type DraftTask,
} from '../draft';
import { takeStart } from '../reading/schedules';
import { importRefusal } from '../refusals';

const STOCK_DESCRIPTION = 'Default Mozilla Description';

const EXTRAS = {
  URL: 'Link',
  LOCATION: 'Location',
  ATTACH: 'Attachment',
  ATTENDEE: 'Attendee',
  EXDATE: 'Except on',
  RDATE: 'Also on',
};

interface Found {
  component: ParsedComponent;
  todo: Todo;
}

export function readICalendar(text: string, draft: Draft): void {
  const byUid = new Map<string, DraftTask>();
  const links: [DraftTask, string][] = [];
  const waiting: [DraftTask, string[]][] = [];
  const skipped = { events: 0, occurrences: 0 };

  for (const calendar of parseComponents(withoutTrailingSpaces(text))) {
    const surroundings: Surroundings = { calendar, zone: draft.user.zone };
    const found = childrenNamed(calendar, 'VTODO')
      .map((component): Found => ({ component, todo: readTodo(component, surroundings) }))
      .sort((a, b) => (a.todo.sortOrder ?? 0) - (b.todo.sortOrder ?? 0));
    const series = new Set(found.flatMap(({ todo }) => (todo.occurrence ? [] : todo.uid)));
    const ticked = groupedBy(
      found.filter(({ todo }) => todo.occurrence && todo.isDone),
      ({ todo }) => todo.uid,
    );
    const calendarName = textIn(calendar, 'X-WR-CALNAME');
    skipped.events += childrenNamed(calendar, 'VEVENT').length;

    for (const { component, todo } of found) {
      if (todo.occurrence && series.has(todo.uid)) {
        skipped.occurrences++;
        continue;
      }
      const project = draft.project(textIn(component, 'X-LOCKSTEP-PROJECT') || calendarName);
      const task = draft.add(project, taskOf({ component, todo }, draft));
      task.section = sectionIn(project, textIn(component, 'X-LOCKSTEP-SECTION'));
      skipTicked(
        task,
        todo,
        new Set(ticked.get(todo.uid)?.map((each) => each.todo.occurrence?.day)),
      );
      byUid.set(todo.uid, task);
      if (todo.parent) links.push([task, todo.parent]);
      waiting.push([task, relatedTo(component, 'DEPENDS-ON')]);
    }
  }
  linkParents(draft, links, (uid) => byUid.get(uid));
  for (const [task, uids] of waiting) linkBlockers(task, uids, (uid) => byUid.get(uid));

  const { events, occurrences } = skipped;
  if (draft.projects.length === 0 && events > 0) throw importRefusal(400, 'import.onlyEvents');
  const why = msg`Only to-dos and their series are imported.`;
  if (events > 0)
    draft.warn(null, msg`Left out ${plural(events, { one: '# event', other: '# events' })}.`, why);
  if (occurrences > 0)
    draft.warn(
      null,
      msg`Left out ${plural(occurrences, { one: '# single occurrence', other: '# single occurrences' })}.`,
      why,
    );
}

/** Thunderbird leaves a series as it is, and ticks single occurrences, each named by the day that it begins. */
function skipTicked(task: DraftTask, { begins }: Todo, ticked: Set<string | undefined>): void {
  const { due, repeat, start } = task;
  if (ticked.size === 0 || !due || !repeat || !v.is(RepeatRule, repeat)) return;
  const lead = daysBetween(begins?.day ?? due, due);
  let day: string | null = due;
  while (day && ticked.has(addDays(day, -lead))) day = occurrenceAfter(repeat, due, day);
  if (!day) task.completed = true;
  else
    Object.assign(task, {
      due: day,
      repeatStart: task.repeatStart ?? due,
      start: start && addDays(start, daysBetween(due, day)),
    });
}

/** Trims the end of each line, except before a fold, where a space is part of the value. */
function withoutTrailingSpaces(text: string): string {
  const lines = text.split('\n');
  return lines
    .map((line, index) => (/^[ \t]/.test(lines[index + 1] ?? '') ? line : line.trimEnd()))
    .join('\n');
}

function taskOf({ component, todo }: Found, draft: Draft): DraftTask {
  const value = (name: string) => textIn(component, name);
  const task: DraftTask = {
    line: component.lineNumber,
    descr: todo.descr,
    notes: todo.notes.replace(STOCK_DESCRIPTION, ''),
    completed: todo.isDone,
    completedAt: todo.completedAt,
    createdAt: todo.createdAt,
    priority: todo.priority,
    labels: [...todo.labels, ...(todo.isCancelled ? ['cancelled'] : [])],
    comments: textsIn(component, 'COMMENT').map((body) => ({ body })),
    repeat: (todo.repeat && value('X-LOCKSTEP-REPEAT')) || (todo.repeat ?? undefined),
    repeatFrom: value('X-LOCKSTEP-REPEAT-FROM') === 'completion' ? 'completion' : 'due',
    repeatStart: value('X-LOCKSTEP-REPEAT-START') || undefined,
  };
  if (!todo.priority && Number(value('PRIORITY')) !== 0)
    draft.setAside(task, 'Priority', value('PRIORITY'));
  takeSchedule(task, { component, todo }, draft);

  for (const [name, label] of Object.entries(EXTRAS))
    for (const each of textsIn(component, name)) addExtra(task, label, each);
  for (const alarm of childrenNamed(component, 'VALARM')) {
    const minutes = task.reminder === undefined ? leadOf(alarm, todo) : null;
    if (minutes === null) addExtra(task, 'Reminder', textIn(alarm, 'TRIGGER'));
    else task.reminder = minutes;
  }
  return task;
}

function takeSchedule(task: DraftTask, { component, todo }: Found, draft: Draft): void {
  const value = (name: string) => textIn(component, name);
  const length = value('ESTIMATED-DURATION') || value('DURATION');
  task.duration = readLength(String(minutesInIso(length)));
  if (!task.duration) addExtra(task, 'Duration', length);

  const check = (label: string, written: string, time: Time | null) => {
    if (written && !time) draft.setAside(task, label, written);
    if (written && time?.unknownZone)
      draft.warn(
        task.line,
        msg`The time zone “${{ zone: shorten(time.unknownZone) }}” is unknown, so yours was taken.`,
      );
  };
  check('Due', value('DUE'), todo.due);
  if (value('DTSTART') !== value('DUE')) check('Start', value('DTSTART'), todo.begins);

  // Without DUE, a block of time is due when it begins.
  const due = todo.due ?? (value('DURATION') ? todo.begins : null);
  if (due) Object.assign(task, asDue(due));

  // Apple copies DUE into DTSTART, which then says nothing.
  const start = isSameTime(todo.begins, due) ? null : todo.begins;
  const text = [start?.day, start?.time].filter(Boolean).join('T');
  takeStart(draft, task, value('X-LOCKSTEP-START') || text);
}

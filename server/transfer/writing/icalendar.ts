import { readRule } from '../../../client/domain/repeats/rule';
import type { Project, Task } from '../../../client/domain/rows';
import {
  CALENDAR_END,
  calendarStart,
  dueAt,
  moment,
  recurrence,
  text,
  written,
} from '../../icalendar/components';
import type { Component, Property } from '../../icalendar/components';
import { sectionNameOf, type Contents, type Entry } from './contents';

const PRIORITY_NUMBERS = { urgent: 1, high: 3, medium: 5, low: 9 };

export function* writeICalendar({ projects }: Contents): Generator<string> {
  const zones = projects.flatMap(({ entries }) =>
    entries.flatMap(({ task }) => task.dueZone ?? []),
  );
  yield calendarStart((projects.length === 1 && projects[0]?.project.name) || 'Lockstep', zones);
  for (const { project, entries } of projects)
    for (const entry of entries) yield written(todoOf(project, entry));
  yield CALENDAR_END;
}

function todoOf(project: Project, { task, comments }: Entry): Component {
  const {
    tid,
    descr,
    notes,
    due,
    repeat,
    repeatStart,
    priority,
    labels,
    parent,
    completedAt,
    reminder,
  } = task;
  const section = sectionNameOf(project, task);
  const series = due &&
    repeat && [
      dueAt('dtstart', due, task),
      recurrence(readRule(repeat), task),
      text('x-lockstep-repeat-start', repeatStart ?? due),
      text('x-lockstep-repeat-from', task.repeatFrom),
    ];
  const properties: (Property | '' | false | null)[] = [
    text('uid', `${tid}@lockstep`),
    moment('dtstamp', task.updatedAt),
    moment('created', task.createdAt),
    text('summary', descr),
    notes && text('description', notes),
    text('status', completedAt ? 'COMPLETED' : 'NEEDS-ACTION'),
    completedAt && moment('completed', completedAt),
    due && dueAt('due', due, task),
    ...(series || []),
    ...startOf(task),
    task.duration ? ['estimated-duration', {}, 'duration', `PT${task.duration}M`] : null,
    priority && ['priority', {}, 'integer', PRIORITY_NUMBERS[priority]],
    labels.length > 0 && text('categories', ...labels),
    parent && text('related-to', `${parent}@lockstep`),
    ...task.blockedBy.map((each): Property => [
      'related-to',
      { reltype: 'DEPENDS-ON' },
      'text',
      `${each}@lockstep`,
    ]),
    ...comments.map(({ body }) => text('comment', body)),
    text('x-lockstep-project', project.name),
    section && text('x-lockstep-section', section),
  ];
  const alarm = (minutes: number): Component => [
    'valarm',
    [
      text('action', 'DISPLAY'),
      text('description', descr),
      ['trigger', { related: 'END' }, 'duration', `-PT${minutes}M`],
    ],
    [],
  ];
  return [
    'vtodo',
    properties.filter((each) => Array.isArray(each)),
    due && reminder !== null ? [alarm(reminder)] : [],
  ];
}

/** DTSTART must come before DUE, and a repeat needs it for its series, so it cannot always hold the start. */
function startOf({ start, due, dueTime, dueZone, repeat }: Task): Property[] {
  if (!start) return [];
  const own = text('x-lockstep-start', start);
  if (repeat || start === due) return [own];
  return [own, dueAt('dtstart', start, { due, dueTime: dueTime && '00:00', dueZone })];
}

import type { Project, Task } from '../../../client/domain/rows';
import { written, type Component } from '../../icalendar/components';
import { portableRule } from '../../icalendar/series';
import {
  CALENDAR_END,
  calendarStart,
  dueAt,
  moment,
  present,
  property,
  recurrence,
  text,
} from '../../icalendar/writeProperties';
import { alarmOf, ownUidOf, plainFieldsOf } from '../../icalendar/writeTodo';
import { sectionNameOf, type Contents, type Entry } from './contents';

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
  const { tid, due, repeat, repeatStart, parent, reminder } = task;
  const section = sectionNameOf(project, task);
  const series = due &&
    repeat && [
      dueAt('dtstart', due, task),
      recurrence(portableRule(task), task),
      text('x-lockstep-repeat', repeat),
      text('x-lockstep-repeat-start', repeatStart ?? due),
      text('x-lockstep-repeat-from', task.repeatFrom),
    ];

  const lines = present(
    text('uid', ownUidOf(tid)),
    moment('dtstamp', task.updatedAt),
    ...Object.values(plainFieldsOf(task, parent && ownUidOf(parent))).flat(),
    ...(series || []),
    ...startOf(task),
    ...task.blockedBy.map((each) =>
      property('related-to', { reltype: 'DEPENDS-ON' }, 'text', ownUidOf(each)),
    ),
    text('x-lockstep-project', project.name),
    section && text('x-lockstep-section', section),
  );
  return {
    name: 'VTODO',
    lines: [...lines, ...comments.map(({ body }) => text('comment', body))],
    children: due && reminder !== null ? [alarmOf(task, reminder)] : [],
  };
}

/** DTSTART must come before DUE, and a repeat needs it for its series, so it cannot always hold the start. */
function startOf({ start, due, dueTime, dueZone, repeat }: Task): string[] {
  if (!start) return [];
  const own = text('x-lockstep-start', start);
  if (repeat || start === due) return [own];
  return [own, dueAt('dtstart', start, { dueTime: dueTime && '00:00', dueZone })];
}

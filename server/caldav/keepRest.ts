import { isEqual } from '../../client/domain/commands/changes';
import { isZone } from '../../client/domain/dates/zones';
import type { Task } from '../../client/domain/rows';
import { nameOf, type Component } from '../icalendar/components';
import { textIn } from '../icalendar/readProperties';
import { leadOf, type Todo } from '../icalendar/readTodo';
import { present } from '../icalendar/writeProperties';
import type { CalendarFile } from '../queries/tasks/calendarFiles';
import { COMPARED_FIELDS } from './comparison';
import { digestOf, fieldOf, isUnknown, keptOf, type Field, type Kept } from './kept';
import { ownFieldsOf, zonesIn } from './serveTask';
import { beginningIn } from './taskEdits';
import type { Upload } from './upload';

/** Holds what became of one PUT. */
export interface PutOutcome {
  upload: Upload;
  sent: Todo;
  /** These fields did not take the client's value, so its wording of them is not served back. */
  overruled: Set<Field>;
  reminder: Reminder | null;
}

export interface Reminder {
  minutes: number;
  alarm: Component;
}

/**
 * Picks the alarm that is the caller's reminder. An alarm that all members are served already stays
 * theirs, unless the task had no date to count it from.
 */
export function reminderIn(
  { children }: Component,
  sent: Todo,
  file: CalendarFile | undefined,
): Reminder | null {
  const shared = file?.task.due ? (keptOf(file).children ?? []) : [];
  const taken = shared.map((alarm) => leadOf(alarm, sent));
  const candidates = children.flatMap((alarm) => {
    const minutes = leadOf(alarm, sent);
    const at = taken.indexOf(minutes);
    if (at >= 0) taken.splice(at, 1);
    return minutes === null || at >= 0 ? [] : { minutes, alarm };
  });
  return candidates.find(({ minutes }) => minutes === file?.task.reminder) ?? candidates[0] ?? null;
}

/** Returns all that the client wrote which the task, as it is after the PUT, does not say. */
export function keepRest(file: CalendarFile, uid: string, outcome: PutOutcome): Kept {
  const { upload, sent, overruled, reminder } = outcome;
  const { calendar, todo } = upload;
  const before = keptOf(file);
  const { [uid]: _, ...othersReminders } = before.reminders ?? {};
  const rest = { ...todo, lines: todo.lines.filter(isUnknown) };
  // Lockstep defines the zones that it knows, and writes its own fields in those.
  const zones = new Set(zonesIn(rest).filter((zone) => !isZone(zone)));
  const kept: Kept = {
    lines: rest.lines,
    children: todo.children.filter((child) => child !== reminder?.alarm).map(bare),
    outside: {
      lines: calendar.lines.filter((line) => nameOf(line).startsWith('X-')),
      children: calendar.children
        .filter((child) => child.name !== 'VTODO')
        .filter((child) => child.name !== 'VTIMEZONE' || zones.has(textIn(child, 'TZID')))
        .map(bare),
    },
    reminders: {
      ...othersReminders,
      ...(reminder && { [uid]: { ...reminder, alarm: bare(reminder.alarm) } }),
    },
    begins: overruled.has('start') ? before.begins : beginsOf(sent, file.task),
    overrides: upload.overrides.length > 0 ? upload.overrides.map(bare) : before.overrides,
    discarded: before.discarded,
  };

  const own = ownFieldsOf(file, kept);
  kept.wordings = {};
  for (const field of COMPARED_FIELDS) {
    const lines = wordingOf(field, own[field], outcome, file.task);
    if (overruled.has(field)) kept.wordings[field] = before.wordings?.[field];
    else if (lines.length > 0 && !isEqual(lines, own[field]))
      kept.wordings[field] = { digest: digestOf(own[field]), lines };
  }
  return kept;
}

/** Returns the client's lines for a field, or none if Lockstep's own must be served. */
function wordingOf(
  field: Field,
  own: string[],
  { upload, sent }: PutOutcome,
  task: Task,
): string[] {
  const lines = upload.todo.lines.filter((line) => fieldOf(line) === field);
  switch (field) {
    case 'status':
      if (task.completedAt) return sent.isCancelled ? ['STATUS:CANCELLED', ...own.slice(1)] : [];
      return present(
        textIn(upload.todo, 'STATUS').toUpperCase() === 'IN-PROCESS' ? 'STATUS:IN-PROCESS' : own[0],
        sent.percent > 0 && sent.percent < 100 && `PERCENT-COMPLETE:${Math.round(sent.percent)}`,
      );
    // These depend on each other, so the client's lines stand only where the task has no value.
    case 'due':
    case 'start':
    case 'repeat':
    case 'sortOrder':
      return own.length === 0 ? lines : [];
    case 'parent':
      return sent.parent ? lines : [];
    default:
      return lines;
  }
}

function beginsOf(sent: Todo, { start }: Task): Kept['begins'] {
  const begins = beginningIn(sent);
  if (!start) return begins ? 'whenDue' : undefined;
  return begins?.time ? { dueTime: begins.time, dueZone: begins.zone } : undefined;
}

function bare({ name, lines, children }: Component): Component {
  return { name, lines, children: children.map(bare) };
}

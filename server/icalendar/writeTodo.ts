import type { Task } from '../../client/domain/rows';
import type { Component } from './components';
import { dueAt, moment, present, property, text } from './writeProperties';

const PRIORITY_NUMBERS = { urgent: 1, high: 3, medium: 5, low: 9 };

export type PlainField =
  | 'createdAt'
  | 'descr'
  | 'notes'
  | 'status'
  | 'due'
  | 'duration'
  | 'priority'
  | 'labels'
  | 'parent';

/** A task has this UID unless a CalDAV client gave it one. */
export function ownUidOf(tid: string): string {
  return `${tid}@lockstep`;
}

/** Returns the properties of each field that the export and CalDAV write alike. */
export function plainFieldsOf(task: Task, parentUid: string | null): Record<PlainField, string[]> {
  const { descr, notes, completedAt, due, duration, priority, labels } = task;
  return {
    createdAt: [moment('created', task.createdAt)],
    descr: [text('summary', descr)],
    notes: present(notes && text('description', notes)),
    // Each app goes by a different one of these three.
    status: completedAt
      ? ['STATUS:COMPLETED', moment('completed', completedAt), 'PERCENT-COMPLETE:100']
      : ['STATUS:NEEDS-ACTION'],
    due: present(due && dueAt('due', due, task)),
    duration: duration ? [property('estimated-duration', {}, 'duration', `PT${duration}M`)] : [],
    priority: present(priority && `PRIORITY:${PRIORITY_NUMBERS[priority]}`),
    labels: present(labels.length > 0 && text('categories', ...labels)),
    parent: present(parentUid && text('related-to', parentUid)),
  };
}

export function alarmOf({ descr }: Task, minutes: number): Component {
  return {
    name: 'VALARM',
    lines: ['ACTION:DISPLAY', text('description', descr), `TRIGGER;RELATED=END:-PT${minutes}M`],
    children: [],
  };
}

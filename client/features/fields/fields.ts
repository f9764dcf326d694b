import { isInbox } from '../../domain/projects';
import { PRIORITIES, type Priority } from '../../domain/rows';
import type { Field, FieldContext, FieldPlaces } from './field';
import { DUE, DUE_TIME, DURATION, REMINDER, REPEAT, START } from './scheduleFields';

const PRIORITY_NAMES: Record<Priority, string> = {
  urgent: 'Urgent',
  high: 'High',
  medium: 'Medium',
  low: 'Low',
};

export const PRIORITY = {
  name: 'priority',
  icon: 'flag',
  label: 'Priority',
  text: ({ values: { priority } }) => priority && PRIORITY_NAMES[priority],
  choices: () =>
    PRIORITIES.map((priority, index) => ({
      icon: 'flag',
      value: priority,
      priority,
      text: PRIORITY_NAMES[priority],
      keys: String(index + 1),
    })),
  none: 'No priority',
  command: 'task/edit',
  picker: { prompt: 'Priority' },
  pane: { position: 6, blank: 'None' },
  chip: { position: 5, isOffered: () => true },
  bar: { position: 4, text: 'Priority' },
  palette: { position: 7, text: () => 'Set priority…', hint: '1–4' },
  words: { shortNone: 'None', digits: 'Set the priority, or none' },
} satisfies Field<Priority>;

export const ASSIGNEE = {
  name: 'assignee',
  icon: 'user',
  label: 'Assignee',
  text: ({ values, project }) => project?.members.find(({ uid }) => uid === values.assignee)?.name,
  choices: ({ project }) =>
    (project?.members ?? [])
      .filter(({ disabled }) => !disabled)
      .map(({ uid, name, email }) => ({
        icon: 'user',
        value: uid,
        text: name,
        hint: email ?? undefined,
      })),
  none: 'Nobody',
  command: 'task/edit',
  picker: { prompt: 'Type a name' },
  pane: { position: 7, blank: 'Nobody' },
  chip: { position: 7, isOffered: isShared },
  menu: { position: 4, text: 'Assign…', isShown: isShared },
  words: { disabled: '(disabled)' },
} satisfies Field<string>;

export const LABELS = {
  name: 'labels',
  icon: 'tag',
  label: 'Labels',
  text: ({ values }) => values.labels?.join(', '),
  command: 'task/label',
  picker: { prompt: 'Type a label', empty: 'Type a name to make your first label.' },
  pane: { position: 8, blank: 'Add a label' },
  chip: { position: 6, isOffered: () => true },
  menu: { position: 3, text: 'Labels…' },
  bar: { position: 3, text: 'Label' },
  palette: { position: 3, text: (count) => (count > 1 ? `Label ${count} tasks…` : 'Label task…') },
  shortcut: { position: 3, keys: ['l'], text: 'Label' },
  words: { newLabel: 'New label', action: 'Add label', create: (name: string) => `Create ${name}` },
} satisfies Field;

export const BLOCKERS = {
  name: 'blockedBy',
  icon: 'lock',
  label: 'Waits for',
  command: 'task/block',
  picker: {
    prompt: 'Type a task to wait for',
    empty: 'A task can wait for any open task of its project that does not wait for it.',
  },
  pane: { position: 9, blank: 'Waits for', isFolded: true },
  menu: { position: 5, text: 'Waits for…', isShown: ({ values }) => Boolean(values.pid) },
  palette: { position: 6, text: () => 'Wait for another task…' },
  shortcut: { position: 4, keys: ['w'], text: 'Wait for another task' },
  words: {
    another: 'Add another',
    task: 'Task',
    action: 'Wait for it',
    done: 'Done',
    doneTitle: 'Done (Esc)',
    waiters: 'Blocks',
    tooEarly: (title: string) => `This is planned before ${title} is due.`,
    unlink: (title: string) => `Remove the link to ${title}`,
  },
} satisfies Field;

/** A task's project, its section and its place among the other tasks. */
export const PLACE = {
  name: 'pid',
  icon: 'move',
  label: 'Move',
  text({ values, project }) {
    if (values.parent) return undefined;
    const section = project?.sections.find(({ sid }) => sid === values.section);
    return [project?.name, section?.name].filter(Boolean).join(' / ');
  },
  command: 'task/move',
  picker: { prompt: 'Type a project or section' },
  chip: {
    position: 8,
    label: 'Project',
    icon: ({ values }) => (isInbox(values.pid ?? '') ? 'inbox' : 'move'),
    phrases: ['pid', 'section'],
  },
  menu: { position: 6, text: 'Move…' },
  bar: { position: 2, text: 'Move' },
  palette: { position: 2, text: (count) => (count > 1 ? `Move ${count} tasks…` : 'Move task…') },
  shortcut: { position: 2, keys: ['m'], text: 'Move' },
  words: {
    promptForTask: 'Type a project, section or task',
    open: 'Move task',
    destination: 'Move to',
    projects: 'Project or section',
    action: 'Move',
  },
} satisfies Field;

/** Every field that has a picker. */
export const FIELDS: Field[] = [
  DUE,
  DUE_TIME,
  DURATION,
  START,
  REPEAT,
  REMINDER,
  PRIORITY,
  ASSIGNEE,
  LABELS,
  BLOCKERS,
  PLACE,
];

export type FieldIn<Place extends keyof FieldPlaces> = Field & Pick<FieldPlaces, Place>;

/** Returns the fields that a place offers, in its order. */
export function listFieldsIn<Place extends keyof FieldPlaces>(place: Place): FieldIn<Place>[] {
  const positionOf = (field: Field) => field[place]?.position ?? 0;
  return FIELDS.filter((field): field is FieldIn<Place> => place in field).sort(
    (a, b) => positionOf(a) - positionOf(b),
  );
}

function isShared({ project }: FieldContext): boolean {
  return (project?.members.length ?? 0) > 1;
}

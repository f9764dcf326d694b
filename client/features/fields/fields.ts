import { msg, plural } from '@lingui/core/macro';
import { word } from '../../domain/messages/i18n';
import { isInbox } from '../../domain/projects';
import { PRIORITIES, type Priority } from '../../domain/rows';
import { PRIORITY_NAMES } from '../../domain/tasks/priorityNames';
import { formatList } from '../../domain/values/text';
import type { Field, FieldContext, FieldPlaces } from './field';
import { DUE, DUE_TIME, DURATION, REMINDER, REPEAT, START } from './scheduleFields';

export const PRIORITY = {
  name: 'priority',
  icon: 'flag',
  label: msg`Priority`,
  text: ({ values: { priority }, calendar }) =>
    priority && word(calendar.language, PRIORITY_NAMES[priority]),
  choices: ({ calendar }) =>
    PRIORITIES.map((priority, index) => ({
      icon: 'flag',
      value: priority,
      priority,
      text: word(calendar.language, PRIORITY_NAMES[priority]),
      keys: String(index + 1),
    })),
  none: msg`No priority`,
  command: 'task/edit',
  picker: { prompt: msg`Priority` },
  pane: { position: 6, blank: msg`None` },
  chip: { position: 5, isOffered: () => true },
  bar: { position: 4, text: msg`Priority` },
  palette: { position: 7, text: () => msg`Set priority…`, hint: '1–4' },
  words: { shortNone: msg`None` },
} satisfies Field<Priority>;

export const ASSIGNEE = {
  name: 'assignee',
  icon: 'user',
  label: msg`Assignee`,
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
  none: msg`Nobody`,
  command: 'task/edit',
  picker: { prompt: msg`Type a name` },
  pane: { position: 7, blank: msg`Nobody` },
  chip: { position: 7, isOffered: isShared },
  menu: { position: 4, text: msg`Assign…`, isShown: isShared },
  words: { disabled: msg({ message: '(disabled)', comment: 'Follows a person’s name' }) },
} satisfies Field<string>;

export const LABELS = {
  name: 'labels',
  icon: 'tag',
  label: msg`Labels`,
  text: ({ values: { labels }, calendar }) =>
    labels && formatList(labels, calendar.language, 'commas'),
  command: 'task/label',
  picker: { prompt: msg`Type a label`, empty: msg`Type a name to make your first label.` },
  pane: { position: 8, blank: msg`Add a label` },
  chip: { position: 6, isOffered: () => true },
  menu: { position: 3, text: msg`Labels…` },
  bar: { position: 3, text: msg({ message: 'Label', context: 'verb' }) },
  palette: {
    position: 3,
    text: (count) => msg`${plural(count, { one: 'Label task…', other: 'Label # tasks…' })}`,
  },
  key: 'l',
  words: {
    newLabel: msg`New label`,
    action: msg`Add label`,
    create: (name: string) => msg`Create “${name}”`,
  },
} satisfies Field;

export const BLOCKERS = {
  name: 'blockedBy',
  icon: 'lock',
  label: msg`Waits for`,
  command: 'task/block',
  picker: {
    prompt: msg`Type a task to wait for`,
    empty: msg`A task can wait for any open task of its project that does not wait for it.`,
  },
  pane: { position: 9, blank: msg`Waits for`, isFolded: true },
  menu: { position: 5, text: msg`Waits for…`, isShown: ({ values }) => Boolean(values.pid) },
  palette: { position: 6, text: () => msg`Wait for another task…` },
  key: 'w',
  words: {
    another: msg`Add another`,
    task: msg`Task`,
    action: msg`Wait for it`,
    done: msg`Done`,
    doneTitle: msg`Done (Esc)`,
    waiters: msg({ message: 'Blocks', comment: 'Heads the tasks that wait for this one' }),
    tooEarly: (title: string) => msg`This is planned before “${title}” is due.`,
    unlink: (title: string) => msg`Remove the link to ${title}`,
  },
} satisfies Field;

/** A task's project, its section and its place among the other tasks. */
export const PLACE = {
  name: 'pid',
  icon: 'move',
  label: msg`Move`,
  text({ values, project }) {
    if (values.parent) return undefined;
    const section = project?.sections.find(({ sid }) => sid === values.section);
    return [project?.name, section?.name].filter(Boolean).join(' / ');
  },
  command: 'task/move',
  picker: { prompt: msg`Type a project or section` },
  chip: {
    position: 8,
    label: msg`Project`,
    icon: ({ values }) => (isInbox(values.pid ?? '') ? 'inbox' : 'move'),
    phrases: ['pid', 'section'],
  },
  menu: { position: 6, text: msg`Move…` },
  bar: { position: 2, text: msg`Move` },
  palette: {
    position: 2,
    text: (count) => msg`${plural(count, { one: 'Move task…', other: 'Move # tasks…' })}`,
  },
  key: 'm',
  words: {
    promptForTask: msg`Type a project, section or task`,
    open: msg`Move task`,
    destination: msg`Move to`,
    projects: msg`Project or section`,
    action: msg`Move`,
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

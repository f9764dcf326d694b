import * as v from 'valibot';
import { NAMED_KINDS } from '../filter/names';
import { LIMITS } from '../limits';
import { OVERDUE } from '../lists/dayOrder';
import { SETTING_CHOICES } from '../people/profile';
import { englishRefusal, type Reason } from '../refusal';
import { COLORS, ROLES } from '../rows';
import { namesOfKind, schemasOf } from '../tasks/fieldLists';
import { parse } from '../values/parse';
import {
  Day,
  Email,
  Emoji,
  Flag,
  Id,
  LabelName,
  LanguageTag,
  LocalPath,
  oneOf,
  RepeatRule,
  TimeOfDay,
  Timestamp,
  wholeNumberUpTo,
  Zone,
} from '../values/schemas';
import { CommentBody, LongText, Title } from '../values/textSchemas';
import type { Meanwhile, Origin } from './origin';

function optional<Fields extends v.ObjectEntries>(fields: Fields) {
  return v.partial(v.object(fields)).entries;
}

/** `was` holds the values that the sender last saw. The command is refused if one has changed. */
function was<Fields extends v.ObjectEntries>(fields: Fields) {
  return v.optional(v.strictObject(optional(fields)));
}

export const PROJECT_FIELDS = optional({ name: Title, descr: LongText, color: oneOf(COLORS) });

export const EDITABLE_FIELDS = optional(schemasOf(namesOfKind('plain', 'schedule')));

/** An assignee and the blockers belong to one project, so they cannot be set on the way to another. */
const { assignee, blockedBy, ...TRAVELLING_FIELDS } = EDITABLE_FIELDS;

export const PLACE_FIELDS = optional(schemasOf(namesOfKind('place')));

export const SETTINGS = {
  zone: Zone,
  language: v.nullable(LanguageTag),
  weekStart: oneOf(SETTING_CHOICES.weekStart),
  clock: oneOf(SETTING_CHOICES.clock),
  dateFormat: oneOf(SETTING_CHOICES.dateFormat),
  theme: oneOf(SETTING_CHOICES.theme),
  singleKeys: oneOf(SETTING_CHOICES.singleKeys),
  autoReminder: oneOf(SETTING_CHOICES.autoReminder),
  mailNotifications: oneOf(SETTING_CHOICES.mailNotifications),
  mailReminders: oneOf(SETTING_CHOICES.mailReminders),
  mailDigest: oneOf(SETTING_CHOICES.mailDigest),
  reminderTime: TimeOfDay,
  startPage: LocalPath,
};
export const SETTING_FIELDS = optional(SETTINGS);

const beside = optional({ after: Id, before: Id });
const SORT_ORDER_RULE = 'must be a whole number of up to 14 digits';
const sortOrder = v.optional(
  v.pipe(
    v.number(SORT_ORDER_RULE),
    v.check((number) => /^-?\d{1,14}$/.test(String(number)), SORT_ORDER_RULE),
    v.description('A place as CalDAV numbers it, for a task that is given no neighbour'),
  ),
);
const Ids = v.array(Id, 'must be an array of ids');
/** The longest mark is a short prefix followed by a label's name. */
const Mark = v.pipe(LongText, v.maxLength(2 * LIMITS.titleCharacters + 10));
const Marks = v.pipe(v.array(Mark), v.maxLength(LIMITS.taskMarks));
const ViewQuery = v.pipe(
  v.string('must be a string'),
  v.regex(/^[\w=&.]{0,600}$/, 'must be a short query, such as view=board'),
);
const named = v.optional(
  v.pipe(
    v.array(
      v.strictObject({
        kind: oneOf(NAMED_KINDS),
        id: Id,
        names: v.pipe(v.array(LongText), v.maxLength(3)),
      }),
    ),
    v.maxLength(LIMITS.filterNames),
    v.description('What the path named when it was written, so that it follows later renames'),
  ),
);
const section = { pid: Id, sid: Id };
const comment = { tid: Id, cid: Id };
const label = { name: LabelName, projects: v.optional(Ids) };
const merge = v.optional(
  v.pipe(Flag, v.description('Merges a long text by lines, with `was` as the base')),
);
const shown = v.optional(
  v.pipe(
    v.strictObject(schemasOf(['due', 'dueTime', 'dueZone'])),
    v.description('What a new date alone, or a new time alone, builds on'),
  ),
);
const filterWas = was({ name: Title, path: LocalPath, named: v.unwrap(named) });
const commentWas = was({ body: LongText });
const notificationId = wholeNumberUpTo(2 ** 31 - 1);
const taskWas = was({
  ...EDITABLE_FIELDS,
  completedAt: v.nullable(v.string()),
  subtasks: v.number(),
  comments: v.number(),
});
const wholeTaskWas = was({
  ...taskWas.wrapped.entries,
  ...PLACE_FIELDS,
  attachments: v.number(),
});

/** Every command and its arguments. A released type only ever gains optional arguments. */
export const COMMAND_ARGS = {
  'project/create': v.strictObject({ pid: Id, ...PROJECT_FIELDS, name: Title }),
  'project/edit': v.strictObject({ pid: Id, ...PROJECT_FIELDS, was: was(PROJECT_FIELDS), merge }),
  'project/archive': v.strictObject({ pid: Id, archived: Flag }),
  'project/move': v.strictObject({ pid: Id, ...beside }),
  'project/setFolder': v.strictObject({ pid: Id, fid: v.nullable(Id) }),
  'project/duplicate': v.strictObject({
    pid: Id,
    copy: Id,
    ...optional({ name: Title, startOn: Day, endOn: Day, workdays: Flag, reopen: Flag }),
  }),
  'project/delete': v.strictObject({
    pid: Id,
    was: was({ ...PROJECT_FIELDS, pending: v.number(), done: v.number() }),
    unlessOthersWorked: v.optional(Flag),
  }),
  'project/restore': v.strictObject({ pid: Id }),
  'project/purge': v.strictObject({ pid: Id }),
  'project/handOver': v.strictObject({ pid: Id, uid: Id }),
  'import/finish': v.strictObject({ iid: Id }),

  'member/set': v.strictObject({
    pid: Id,
    uid: v.optional(Id),
    email: Email,
    role: oneOf(ROLES),
    was: was({ role: v.nullable(oneOf(ROLES)) }),
  }),
  'member/remove': v.strictObject({ pid: Id, ...optional({ uid: Id, email: Email }) }),

  'section/create': v.strictObject({ ...section, name: Title }),
  'section/rename': v.strictObject({ ...section, name: Title, was: was({ name: Title }) }),
  'section/move': v.strictObject({ ...section, before: beside.before }),
  'section/delete': v.strictObject(section),
  'section/restore': v.strictObject(section),

  'task/create': v.strictObject({
    tid: Id,
    ...PLACE_FIELDS,
    ...EDITABLE_FIELDS,
    ...beside,
    pid: Id,
    sortOrder,
    descr: Title,
    completed: v.optional(Flag),
  }),
  'task/edit': v.strictObject({ tid: Id, ...EDITABLE_FIELDS, was: taskWas, merge, shown }),
  'task/schedule': v.strictObject({ tid: Id, day: v.nullable(Day) }),
  'task/label': v.strictObject({
    tid: Id,
    ...optional({ add: LabelName, remove: LabelName, before: LabelName }),
  }),
  'task/block': v.strictObject({
    tid: Id,
    ...optional({ add: Id, remove: Id, before: Id, inTrash: Flag }),
  }),
  'task/complete': v.strictObject({
    tid: Id,
    ...optional({ due: Day, forGood: Flag, completedAt: Timestamp, ifSubtasksDone: Flag }),
  }),
  'task/reopen': v.strictObject({ tid: Id, withoutSubtasks: v.optional(Flag) }),
  'task/rewind': v.strictObject({ tid: Id, due: Day, repeat: RepeatRule, was: taskWas }),
  'task/move': v.strictObject({
    tid: Id,
    ...PLACE_FIELDS,
    ...beside,
    sortOrder,
    was: was(PLACE_FIELDS),
    marks: v.optional(v.record(Id, Marks)),
    edit: v.optional(v.strictObject({ ...TRAVELLING_FIELDS, was: taskWas, shown })),
  }),
  'task/duplicate': v.strictObject({ tid: Id, copy: Id }),
  'task/delete': v.strictObject({ tid: Id, was: wholeTaskWas }),
  'task/restore': v.strictObject({ tid: Id }),
  'task/purge': v.strictObject({ tid: Id }),
  'trash/empty': v.strictObject(optional({ tasks: Ids, projects: Ids, olderThan: Timestamp })),

  'comment/create': v.strictObject({ ...comment, body: CommentBody }),
  'comment/edit': v.strictObject({
    ...comment,
    ...optional({ body: CommentBody }),
    was: commentWas,
    merge,
  }),
  'comment/delete': v.strictObject({ ...comment, was: commentWas }),
  'comment/restore': v.strictObject({ ...comment, body: CommentBody }),
  'reaction/set': v.strictObject({ tid: Id, cid: v.optional(Id), emoji: Emoji, isOn: Flag }),
  'attachment/add': v.strictObject({ tid: Id, aid: Id, name: Title }),
  'attachment/delete': v.strictObject({ tid: Id, aid: Id }),
  'reminder/set': v.strictObject({
    tid: Id,
    minutes: v.nullable(wholeNumberUpTo(LIMITS.reminderMinutes)),
    was: was({ minutes: v.nullable(v.number()) }),
  }),
  'notification/read': v.strictObject(optional({ id: notificationId, upTo: notificationId })),

  'label/rename': v.strictObject({ ...label, to: LabelName, merge: v.optional(Flag) }),
  'label/color': v.strictObject({ name: LabelName, color: v.nullable(oneOf(COLORS)) }),
  'label/delete': v.strictObject(label),
  'label/restore': v.strictObject({ ...label, ...optional({ from: LabelName, filters: Ids }) }),

  'filter/create': v.strictObject({
    fid: Id,
    name: Title,
    path: LocalPath,
    named,
    before: beside.before,
  }),
  'filter/edit': v.strictObject({
    fid: Id,
    named,
    ...optional({ name: Title, path: LocalPath }),
    was: filterWas,
  }),
  'filter/delete': v.strictObject({ fid: Id, was: filterWas }),
  'folder/create': v.strictObject({
    fid: Id,
    name: Title,
    ...optional({ before: Id, projects: Ids, isFolded: Flag }),
  }),
  'folder/rename': v.strictObject({ fid: Id, name: Title, was: was({ name: Title }) }),
  'folder/move': v.strictObject({ fid: Id, before: beside.before }),
  'folder/delete': v.strictObject({ fid: Id, was: was({ name: Title }) }),
  'view/foldFolder': v.strictObject({ fid: Id, isFolded: Flag }),
  'view/remember': v.strictObject({ pid: Id, query: ViewQuery }),
  'view/foldSection': v.strictObject({ sid: Id, isFolded: Flag }),
  'day/order': v.strictObject({
    day: v.union([Day, v.literal(OVERDUE)], 'must be a date, or overdue'),
    tids: v.pipe(
      Ids,
      v.maxLength(LIMITS.orderedTasks, `must be at most ${LIMITS.orderedTasks} ids`),
    ),
  }),
  'settings/edit': v.strictObject({ ...SETTING_FIELDS, was: was(SETTING_FIELDS) }),
  'settings/detectZone': v.strictObject({ zone: Zone }),
} satisfies Record<string, v.GenericSchema>;

export type CommandType = keyof typeof COMMAND_ARGS;
export type Args<Type extends CommandType> = v.InferOutput<(typeof COMMAND_ARGS)[Type]>;

/** An intent is a command's type and its checked arguments. */
export type Intent<Type extends CommandType = CommandType> = {
  [Each in Type]: { type: Each; args: Args<Each> };
}[Type];

/** A command is an intent with an id, which makes it safe to send more than once. */
export type Command = Intent & Origin & { id: string };

export interface UncheckedIntent {
  type: string;
  args: unknown;
}

export type CommandResult = { id: string; meanwhile?: Meanwhile } & (
  { ok: true } | { ok: false; error: Reason }
);

export function isCommandType(type: string): type is CommandType {
  return Object.hasOwn(COMMAND_ARGS, type);
}

export function parseIntent({ type, args }: UncheckedIntent): Intent {
  if (!isCommandType(type)) {
    throw englishRefusal(400, 'command.unknown', 'There is no such command.').about({
      field: 'type',
      message: 'is not a known command',
    });
  }
  return { type, args: parse<unknown>(COMMAND_ARGS[type], args) } as Intent;
}

import * as v from 'valibot';
import { LIMITS } from '../../client/domain/limits';
import { COLORS } from '../../client/domain/rows';
import { namesOfKind, schemasOf } from '../../client/domain/tasks/fieldLists';
import { Emoji, Flag, Id, oneOf, wholeNumberUpTo } from '../../client/domain/values/schemas';

// This file defines the JSON export. A released version only ever gains optional fields.

export const EXPORT_NAME = 'lockstep-export';
export const EXPORT_VERSION = 1;

const Text = v.string('must be a string');
const Time = v.pipe(
  Text,
  v.check(
    (text) => /^\d{4}-[\d:.TZ-]{19}$/.test(text) && new Date(text).toJSON() === text,
    'must be a time in UTC, such as 2030-01-31T12:00:00.000Z',
  ),
);
const listOf = <Item extends v.GenericSchema>(item: Item) =>
  v.optional(v.array(item, 'must be an array'), []);
const maybe = <Value extends v.GenericSchema>(value: Value) => v.nullish(value, null);
const Reactions = listOf(v.object({ emoji: Emoji, uid: Id }));
const HISTORY = { createdAt: Time, updatedAt: Time, version: wholeNumberUpTo(2 ** 30) };

const ExportedTask = v.object({
  ...v.partial(v.object(schemasOf(namesOfKind('plain', 'schedule')))).entries,
  // An import mends these where they break a limit, so any text will do.
  descr: Text,
  notes: v.optional(Text, ''),
  labels: listOf(Text),
  repeat: maybe(Text),
  tid: Id,
  parent: maybe(Id),
  section: maybe(Id),
  completedAt: maybe(Time),
  reminder: maybe(wholeNumberUpTo(LIMITS.reminderMinutes)),
  reactions: Reactions,
  attachments: listOf(v.object({ name: Text })),
  comments: listOf(
    v.object({
      cid: Id,
      body: Text,
      authorName: Text,
      createdAt: Time,
      editedAt: maybe(Time),
      reactions: Reactions,
    }),
  ),
  ...HISTORY,
});
export type ExportedTask = v.InferOutput<typeof ExportedTask>;

const pairsOf = <Value extends v.GenericSchema>(value: Value) =>
  listOf(v.tuple([Text, value], 'must be a pair'));

/** Only an import that restores the account reads this much of the user. */
export const ExportedAccount = v.object({
  user: v.object({
    folders: listOf(
      v.object({ fid: Id, name: Text, pids: listOf(Id), isFolded: v.optional(Flag, false) }),
    ),
    filters: listOf(v.object({ fid: Id, name: Text, path: Text })),
    labelColors: pairsOf(Text),
    views: pairsOf(Text),
    foldedSections: listOf(Id),
    dayOrders: pairsOf(v.array(Id, 'must be an array')),
  }),
});

export const Export = v.object({
  user: v.object({ uid: Id }),
  projects: listOf(
    v.object({
      pid: Id,
      name: Text,
      descr: v.optional(Text, ''),
      color: v.optional(oneOf(COLORS), 'blue'),
      archived: v.optional(v.boolean(), false),
      sections: listOf(v.object({ sid: Id, name: Text })),
      members: listOf(v.object({ uid: Id, name: Text })),
      tasks: listOf(ExportedTask),
      ...HISTORY,
    }),
  ),
});

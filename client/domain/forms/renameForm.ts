import * as v from 'valibot';
import type { UncheckedIntent } from '../commands/commandTypes';
import type { Context } from '../commands/effect';
import { ask, type Reading } from '../commands/questions';
import { hasClash, mergeText, writeMerged } from '../merge/mergeText';
import { readNewTitle } from '../quickAdd/newTitle';
import { parse } from '../values/parse';
import { Id } from '../values/schemas';
import { scheduleIntent } from './scheduleForm';
import { surroundingsOf } from './surroundings';

const RenameForm = v.object({
  tid: Id,
  descr: v.optional(v.string()),
  rejected: v.optional(v.array(v.string()), []),
  isLiteral: v.optional(v.boolean()),
  /** Without JavaScript the notes are part of this form, so that saving one does not drop the other. */
  notes: v.optional(v.string()),
  was: v.optional(v.object({ descr: v.optional(v.string()), notes: v.optional(v.string()) })),
});

/** Renames a task, and sets the fields that the new words of its title name. */
export function* renameIntents(args: unknown, context: Context): Reading<UncheckedIntent[]> {
  const { tid, descr: typed, rejected, isLiteral, notes, was: shown } = parse(RenameForm, args);
  const was = shown?.notes === undefined ? undefined : { notes: shown.notes };
  // A title has no `was`: the later one is saved, and the tray offers the other.
  const texts = { descr: typed, ...(notes !== undefined && { notes, was }) };
  const task = (yield* ask('task', tid))?.task;
  if (typed === undefined || isLiteral || !task)
    return [{ type: 'task/edit', args: { tid, ...texts } }];
  const surroundings = { ...(yield* surroundingsOf(context)), pid: task.pid, rejected };
  // Words are new if the user typed them, whatever someone else has made of the title since.
  const { descr, fields } = readNewTitle(typed, shown?.descr ?? task.descr, surroundings);
  const {
    pid = task.pid,
    section,
    priority,
    assignee,
    labels = [],
    reminder,
    ...schedule
  } = fields;

  // A move does not merge the notes that it carries, so that is done here.
  if (pid !== task.pid && notes !== undefined && was) {
    const merged = mergeText(was.notes, notes, task.notes);
    if (!hasClash(merged))
      Object.assign(texts, { notes: writeMerged(merged), was: { notes: task.notes } });
  }
  // The project that it goes to must not see the texts that it had in another.
  const edit = pid === task.pid ? {} : { edit: { ...texts, descr } };
  const on = (type: string, more: object) => ({ type, args: { tid, ...more } });
  return [
    // The move comes first, because the assignee may be a member of the new project only.
    ...(pid !== task.pid || section
      ? [on('task/move', { pid, section: section ?? null, parent: null, ...edit })]
      : []),
    on('task/edit', { ...texts, descr, priority, assignee }),
    ...(Object.keys(schedule).length > 0
      ? [yield* scheduleIntent({ tid, ...schedule }, context)]
      : []),
    ...labels.map((add) => on('task/label', { add })),
    ...(reminder === undefined ? [] : [on('reminder/set', { minutes: reminder })]),
  ];
}

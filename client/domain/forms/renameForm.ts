import * as v from 'valibot';
import type { UncheckedIntent } from '../commands/commandTypes';
import type { Context } from '../commands/effect';
import { liveTask } from '../commands/lookups';
import type { Reading } from '../commands/questions';
import { readNewTitle } from '../quickAdd/newTitle';
import { parse } from '../values/parse';
import { Id } from '../values/schemas';
import { scheduleIntent } from './scheduleForm';
import { surroundingsOf } from './surroundings';

const RenameForm = v.object({ tid: Id, descr: v.string(), rejected: v.array(v.string()) });

/** Renames a task, and sets the fields that the new words of its title name. */
export function* renameIntents(args: unknown, context: Context): Reading<UncheckedIntent[]> {
  const { tid, descr: typed, rejected } = parse(RenameForm, args);
  const task = yield* liveTask(tid);
  const surroundings = { ...(yield* surroundingsOf(context)), pid: task.pid, rejected };
  const { descr, fields } = readNewTitle(typed, task.descr, surroundings);
  const {
    pid = task.pid,
    section,
    priority,
    assignee,
    labels = [],
    reminder,
    ...schedule
  } = fields;

  const on = (type: string, more: object) => ({ type, args: { tid, ...more } });
  return [
    // The move comes first, because the assignee may be a member of the new project only.
    ...(pid !== task.pid || section
      ? [on('task/move', { pid, section: section ?? null, parent: null })]
      : []),
    on('task/edit', { descr, priority, assignee }),
    ...(Object.keys(schedule).length > 0
      ? [yield* scheduleIntent({ tid, ...schedule }, context)]
      : []),
    ...labels.map((add) => on('task/label', { add })),
    ...(reminder === undefined ? [] : [on('reminder/set', { minutes: reminder })]),
  ];
}

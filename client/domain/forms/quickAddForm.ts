import * as v from 'valibot';
import type { UncheckedIntent } from '../commands/commandTypes';
import type { Context } from '../commands/effect';
import type { Reading } from '../commands/questions';
import { derivedId } from '../ids';
import { LIMITS } from '../limits';
import { fieldsOfNewTask, type Defaults } from '../quickAdd/newTask';
import { readOutline, type OutlineLine } from '../quickAdd/outline';
import { quickAddParser } from '../quickAdd/parser';
import { badValues, fault } from '../refusal';
import { schemasOf } from '../tasks/fieldLists';
import { parse } from '../values/parse';
import { Id } from '../values/schemas';
import { surroundingsOf } from './surroundings';

const Texts = v.optional(v.array(v.string()), []);

/** Any other arguments are those of `task/create`, and apply unless the text overrides them. */
const QuickAddForm = v.looseObject({
  tid: Id,
  pid: Id,
  descr: v.string(),
  ...v.partial(v.object(schemasOf(['due', 'dueTime']))).entries,
  labels: Texts,
  rejected: Texts,
  accepted: Texts,
  /** A form sends this instead of `descr` to add several tasks. */
  lines: v.optional(v.array(v.string())),
});

export function* quickAddIntents(args: unknown, context: Context): Reading<UncheckedIntent[]> {
  const { tid: firstTid, descr, lines, rejected, accepted, ...given } = parse(QuickAddForm, args);
  if (lines && lines.length > LIMITS.batchCommands) {
    throw badValues([fault('lines', 'tooMany', { limit: LIMITS.batchCommands })]);
  }
  const { parseQuickAdd } = quickAddParser.get();
  const shared = { ...(yield* surroundingsOf(context)), rejected, accepted };

  const outline: OutlineLine[] = lines
    ? readOutline(lines)
    : [{ text: descr, parent: undefined, isCompleted: false }];
  const added: { tid: string; pid: string }[] = [];
  return outline.flatMap(({ text, parent, isCompleted }, index) => {
    const above = added[parent ?? -1];
    const defaults: Defaults = above ? { pid: above.pid, parent: above.tid } : given;
    const surroundings = { ...shared, pid: defaults.pid, box: defaults };
    const parsed = parseQuickAdd(text, surroundings);
    const { reminder, isDayChosen, ...fields } = fieldsOfNewTask(
      defaults,
      parsed.fields,
      surroundings,
    );
    const tid = index === 0 ? firstTid : derivedId(firstTid, String(index));
    added.push({ tid, pid: fields.pid });

    const task = { ...fields, tid, descr: parsed.descr, ...(isCompleted && { completed: true }) };
    return [
      { type: 'task/create', args: task },
      ...(typeof reminder === 'number'
        ? [{ type: 'reminder/set', args: { tid, minutes: reminder } }]
        : []),
    ];
  });
}

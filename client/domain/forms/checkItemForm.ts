import * as v from 'valibot';
import type { UncheckedIntent } from '../commands/commandTypes';
import { tooLate } from '../commands/late/unseen';
import { liveTask } from '../commands/lookups';
import { ask, type Reading } from '../commands/questions';
import { CHECK_LINE } from '../tasks/checklists';
import { parse } from '../values/parse';
import { Id } from '../values/schemas';
import { withPlainLineBreaks } from '../values/text';

/** `item` is the text after the box, by which the line is found if others have moved it. */
const CheckItemForm = v.object({
  tid: Id,
  cid: v.optional(Id),
  line: v.number(),
  item: v.string(),
  isOn: v.boolean(),
});

/** Ticks one `- [ ]` line of a task's notes or of a comment, as an edit of that text. */
export function* checkItemIntent(args: unknown): Reading<UncheckedIntent> {
  const { tid, cid, line, item, isOn } = parse(CheckItemForm, args);
  const task = yield* liveTask(tid);
  const text = cid ? ((yield* ask('comment', { tid, cid }))?.body ?? '') : task.notes;
  const lines = withPlainLineBreaks(text).split('\n');
  const isMeant = (each = '') => CHECK_LINE.exec(each)?.[2]?.trim() === item;
  const index = isMeant(lines[line]) ? line : lines.findIndex((each) => isMeant(each));
  if (index < 0) throw tooLate('checklist.lineChanged');

  const ticked = lines
    .with(index, lines[index]?.replace(/\[[ xX]\]/, isOn ? '[x]' : '[ ]') ?? '')
    .join('\n');
  return cid
    ? { type: 'comment/edit', args: { tid, cid, body: ticked, was: { body: text } } }
    : { type: 'task/edit', args: { tid, notes: ticked, was: { notes: text } } };
}

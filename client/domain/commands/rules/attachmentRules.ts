import { msg } from '@lingui/core/macro';
import { LIMITS } from '../../limits';
import { refusal } from '../../refusal';
import type { Attachment, Task } from '../../rows';
import { shorten } from '../../values/text';
import { reviseTask } from '../changes';
import type { Args } from '../commandTypes';
import type { Context, Decision } from '../effect';
import { refuseNewReaders } from '../late/readers';
import { liveTask, missing } from '../lookups';
import { ask } from '../questions';

/** Finishes an upload whose bytes are already stored. */
export function* addAttachment(
  { tid, aid, name }: Args<'attachment/add'>,
  context: Context,
): Decision {
  const task = yield* liveTask(tid);
  const upload = yield* ask('upload', aid);
  if (!upload) throw missing('upload');
  refuseAnotherAttachment(task);
  yield* refuseNewReaders(task, context);
  return {
    changes: reviseTask(
      task,
      { attachments: [...task.attachments, { aid, name, ...upload }] },
      context.now,
    ),
    undo: [],
  };
}

/** Deleting an attachment frees its bytes, so it cannot be undone. */
export function* deleteAttachment(
  { tid, aid }: Args<'attachment/delete'>,
  { now }: Context,
): Decision {
  const task = yield* liveTask(tid);
  const gone = attachmentOf(task, aid);
  const attachments = task.attachments.filter((each) => each !== gone);
  return {
    changes: reviseTask(task, { attachments }, now),
    label: msg`Deleted “${{ name: shorten(gone.name) }}”`,
    undo: [],
  };
}

export function attachmentOf({ attachments }: Task, aid: string): Attachment {
  const found = attachments.find((each) => each.aid === aid);
  if (!found) throw missing('attachment');
  return found;
}

function refuseAnotherAttachment({ attachments }: Task): void {
  if (attachments.length < LIMITS.taskAttachments) return;
  throw refusal(400, 'attachment.tooMany');
}

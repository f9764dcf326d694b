import { msg } from '@lingui/core/macro';
import { LIMITS } from '../../../client/domain/limits';
import { formatBytes, shorten } from '../../../client/domain/values/text';
import { addExtra, Draft, type DraftTask } from '../draft';
import { cut, storable } from './texts';

export interface PlannedFile {
  tid: string;
  name: string;
  bytes: Uint8Array;
}

/** Returns the task's files that can be attached, given how many the import has already. The others are named in the notes. */
export function filesOf(task: DraftTask, taken: number, draft: Draft): Omit<PlannedFile, 'tid'>[] {
  const room = Math.min(LIMITS.taskAttachments, LIMITS.importAttachments - taken);
  const files = [];
  for (const { name: written, bytes } of task.files ?? []) {
    const name = cut(storable(written).trim(), LIMITS.titleCharacters)[0] || 'Untitled';
    const [file, title] = [shorten(name), shorten(task.descr)];
    const fault = !bytes
      ? msg`The attachment “${file}” of “${title}” is not in the file, and is only named in the notes.`
      : bytes.length > LIMITS.attachmentBytes
        ? msg`The attachment “${file}” of “${title}” is over ${{ size: formatBytes(LIMITS.attachmentBytes, draft.language) }}, and is only named in the notes.`
        : files.length >= room &&
          msg`The attachment “${file}” of “${title}” is one too many, and is only named in the notes.`;
    if (fault) {
      addExtra(task, 'Attachment', name);
      draft.warn(task.line, fault);
    } else if (bytes) files.push({ name, bytes });
  }
  return files;
}

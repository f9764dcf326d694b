import { LIMITS } from '../../../client/domain/limits';
import { formatBytes, quote } from '../../../client/domain/values/text';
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
    const fault = !bytes
      ? 'is not in the file'
      : bytes.length > LIMITS.attachmentBytes
        ? `is over ${formatBytes(LIMITS.attachmentBytes)}`
        : files.length >= room && 'is one too many';
    if (bytes && !fault) {
      files.push({ name, bytes });
      continue;
    }
    addExtra(task, 'Attachment', name);
    draft.warn(
      task.line,
      `The attachment ${quote(name)} of ${quote(task.descr)} ${fault}, and is only named in the notes.`,
    );
  }
  return files;
}

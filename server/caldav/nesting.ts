import { sortOrderOf } from '../../client/domain/lists/sortOrder';
import type { Task } from '../../client/domain/rows';
import { saveGiven } from '../commands/saveCalendarFiles';
import { findFilesAwaiting } from '../queries/tasks/calendarFiles';
import { isEdited, type Comparison } from './comparison';
import { Device } from './device';
import { filesWithUid } from './files';
import { keptOf } from './kept';
import { todoUidOf } from './serveTask';

export async function findParent(
  { writer }: Device,
  pid: string,
  parentUid: string | null,
): Promise<string | undefined> {
  const files = parentUid ? await filesWithUid(writer, parentUid) : [];
  return files.find(({ task }) => task.pid === pid && !task.deletedAt)?.task.tid;
}

/**
 * Nests and orders a task as the client did. One whose parent has not arrived stays at the top until
 * it does. Returns false if the parent would make a circle, or nest too deeply.
 */
export async function placeTask(
  device: Device,
  { tid, pid, rank }: Task,
  comparison: Comparison,
): Promise<boolean> {
  const { sent } = comparison;
  const move = (args: object) => device.attempt({ type: 'task/move', args: { tid, ...args } });
  const isReordered = isEdited('sortOrder', comparison);
  const sortOrder = isReordered ? sent.sortOrder : sortOrderOf(rank);

  const isNested = isEdited('parent', comparison);
  if (
    isNested &&
    (await move({ parent: (await findParent(device, pid, sent.parent)) ?? null, sortOrder }))
  )
    return true;
  if (isReordered) await move({ sortOrder });
  return !isNested;
}

/** Puts the tasks that were sent before their parent under it, now that it is in the device's list. */
export async function adoptChildren(
  device: Device,
  parent: string,
  todoUid: string,
): Promise<void> {
  for (const child of await findFilesAwaiting(device.writer, todoUid)) {
    const { tid, pid, rank, deletedAt } = child.task;
    if (pid !== device.list.project.pid || deletedAt) continue;
    if (!child.task.parent)
      await device.attempt({
        type: 'task/move',
        args: { tid, parent, sortOrder: sortOrderOf(rank) },
      });
    const kept = keptOf(child);
    await saveGiven(device.writer, tid, {
      todoUid: todoUidOf(child),
      awaitedParent: null,
      kept: JSON.stringify({ ...kept, wordings: { ...kept.wordings, parent: undefined } }),
    });
  }
}

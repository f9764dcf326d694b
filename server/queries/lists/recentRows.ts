import type { IndexedTask } from '../../../client/domain/lists/indexedTask';
import type { Task } from '../../../client/domain/rows';
import { findTasks } from '../tasks/tasks';
import type { Viewer } from '../viewer';

const MOST_CHARACTERS = 8_000_000;
const CHARACTERS_BESIDES_TEXT = 800;

/**
 * Caches the whole rows of recently shown tasks, per user, since a row includes the user's
 * reminder. Without it, reading 100 tasks takes the server about three times as long. The key is the
 * indexed task, which is replaced at every change, so no row is ever stale.
 */
export class RecentRows {
  private readonly byUser = new Map<string, Map<IndexedTask, Task>>();
  private characters = 0;

  /** The indexed tasks must match the viewer's snapshot, and be no newer. */
  async tasksFor(viewer: Viewer, indexedTasks: readonly IndexedTask[]): Promise<Task[]> {
    if (this.characters > MOST_CHARACTERS) {
      this.byUser.clear();
      this.characters = 0;
    }
    const rows = this.byUser.get(viewer.uid) ?? new Map<IndexedTask, Task>();
    this.byUser.set(viewer.uid, rows);

    const lacking = new Map(
      indexedTasks.filter((each) => !rows.has(each)).map((each) => [each.tid, each]),
    );
    for (const task of await findTasks(viewer, [...lacking.keys()])) {
      rows.set(lacking.get(task.tid) as IndexedTask, task);
      this.characters += CHARACTERS_BESIDES_TEXT + task.descr.length + task.notes.length;
    }
    return indexedTasks.map((indexed) => rows.get(indexed)).filter((task) => task !== undefined);
  }
}

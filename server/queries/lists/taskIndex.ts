import { searchWordsOf, type IndexedTask } from '../../../client/domain/lists/indexedTask';
import type { Project } from '../../../client/domain/rows';
import {
  copyFields,
  INDEXED_FIELDS,
  initialValuesOf,
} from '../../../client/domain/tasks/fieldLists';
import { groupedBy } from '../../base/groupedBy';
import { listCommentsOfAll } from '../tasks/comments';
import { DueCounts } from './dueCounts';
import { ProjectIndex } from './projectIndex';
import { RecentRows } from './recentRows';
import { taskFrom } from '../tasks/taskRows';
import { listRemoved, tasksIn } from '../tasks/tasks';
import type { Viewer } from '../viewer';

type IndexedName = (typeof INDEXED_FIELDS)[number];

/** Each entry is a copy of this, so that all share one compact shape and one empty list. */
const BLANK_ENTRY: IndexedTask = { ...initialValuesOf(INDEXED_FIELDS), words: '' };

/**
 * Keeps in memory what queries read of each task, so a search or a filter is the same function that
 * the browser runs, with the same result on both engines. It is only a cache: each use checks it
 * against the project's counter, and must come from a read, which sees only committed changes.
 */
export class TaskIndex {
  readonly recent: RecentRows = new RecentRows();
  readonly dueCounts: DueCounts = new DueCounts();
  private epoch = '';
  private projectIndexes = new Map<string, ProjectIndex>();

  /**
   * Brings a project's index up to date. It may end up newer than the viewer's snapshot, which does
   * no harm: a client's next pull brings every row that differs.
   */
  async projectIndexOf(
    viewer: Viewer,
    epoch: string,
    { pid, seq }: Project,
  ): Promise<ProjectIndex> {
    if (epoch !== this.epoch)
      [this.epoch, this.projectIndexes] = [epoch, new Map<string, ProjectIndex>()];
    const projectIndex = this.projectIndexes.get(pid) ?? new ProjectIndex();
    this.projectIndexes.set(pid, projectIndex);
    if (projectIndex.seq >= seq) return projectIndex;

    const { changed, removed } = await readChanges(viewer, pid, projectIndex.seq);
    // Another request may have updated the index further during the read.
    if (projectIndex.seq < seq) projectIndex.update(seq, changed, removed);
    return projectIndex;
  }

  keepOnly(pids: string[]): void {
    const kept = new Set(pids);
    for (const pid of this.projectIndexes.keys())
      if (!kept.has(pid)) this.projectIndexes.delete(pid);
  }
}

async function readChanges(viewer: Viewer, pid: string, since: number) {
  const rows = await tasksIn(viewer, pid)
    .select([...INDEXED_FIELDS, 'descr', 'notes', 'comments'])
    .where('seq', '>', since)
    .execute();
  const commentsByTask = groupedBy(await listCommentsOfAll(viewer.db, rows), ({ tid }) => tid);
  return {
    removed: since === 0 ? [] : await listRemoved(viewer, pid, since),
    changed: rows.map((row) => {
      const task = copyFields({ ...BLANK_ENTRY }, taskFrom<IndexedName>(row), INDEXED_FIELDS);
      task.words = searchWordsOf({ ...row, labels: task.labels }, commentsByTask.get(row.tid));
      if (task.labels.length === 0) task.labels = BLANK_ENTRY.labels;
      return task;
    }),
  };
}

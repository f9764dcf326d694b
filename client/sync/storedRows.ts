import type { Comment, Task } from '../domain/rows';
import { packTask, unpackTask } from '../domain/sync/packedTasks';
import { BLANK_TASK } from '../domain/tasks/fieldLists';
import { withComments } from '../store/replica/commentMap';
import type { ProjectCopy } from '../store/replica/projectCopy';
import { diffTasks } from '../store/replica/taskTable';
import { keysUnder, type CopyStore, type RowKind, type StoredRow } from './deviceDatabase';

export type Rows = Pick<ProjectCopy, 'tasks' | 'comments'>;
export const NO_ROWS: Rows = { tasks: [], comments: {} };

/** The tab is free between portions, so no size of project blocks it for long. */
const READ_PORTION = 400;
const WRITE_PORTION = 100;

/** Reads the tasks and comments of all a user's projects, or of one, by project. */
export async function readRows(
  store: CopyStore<IDBTransactionMode>,
  uid: string,
  onlyPid?: string,
): Promise<Map<string, Rows>> {
  const found = new Map<string, { tasks: Task[]; comments: Comment[] }>();
  for (const kind of ['task', 'comment'] as const) {
    const all = keysUnder(kind, uid, ...(onlyPid ? [onlyPid] : []));
    for (let range = all; ;) {
      const portion = (await store.getAll(range, READ_PORTION)) as StoredRow[];
      for (const { pid, row } of portion) {
        const rows = found.get(pid) ?? { tasks: [], comments: [] };
        found.set(pid, rows);
        if ('cid' in row) rows.comments.push(row);
        else rows.tasks.push(unpackTask(row, BLANK_TASK, pid));
      }
      const last = portion[READ_PORTION - 1];
      if (!last) break;
      range = IDBKeyRange.bound([kind, uid, last.pid, idOf(last.row)], all.upper, true);
    }
  }
  return new Map(
    Array.from(found, ([pid, { tasks, comments }]) => [
      pid,
      { tasks, comments: withComments({}, comments) },
    ]),
  );
}

/** Writes the rows of a project that differ from those which are stored, and removes those that are gone. */
export async function writeRows(
  store: CopyStore<'readwrite'>,
  [uid, pid]: [uid: string, pid: string],
  stored: Rows,
  wanted: Rows,
): Promise<void> {
  async function write<Row extends Task | Comment>(
    kind: RowKind,
    { gone, come }: { gone: Row[]; come: Row[] },
    pack: (row: Row) => StoredRow['row'],
  ) {
    const replaced = new Map(gone.map((row) => [idOf(row), row]));
    await inPortions(come, (row) => {
      const old = replaced.get(idOf(row));
      replaced.delete(idOf(row));
      // A row that has come from the server again is another object, but often no different.
      if (old && JSON.stringify(pack(old)) === JSON.stringify(pack(row))) return undefined;
      return store.put({ pid, row: pack(row) }, [kind, uid, pid, idOf(row)]);
    });
    await inPortions([...replaced.keys()], (id) => store.delete([kind, uid, pid, id]));
  }

  /** A request is awaited even where nothing is written, since only that keeps the transaction open. */
  async function inPortions<Item>(items: Item[], request: (item: Item) => unknown) {
    for (let start = 0; start < items.length; start += WRITE_PORTION) {
      const requests = items.slice(start, start + WRITE_PORTION).map(request);
      await Promise.all([...requests, store.getKey(['head', uid, pid])]);
    }
  }

  await write('task', diffTasks(stored.tasks, wanted.tasks), (task) => packTask(task, BLANK_TASK));
  const comments = { gone: commentsOnlyIn(stored, wanted), come: commentsOnlyIn(wanted, stored) };
  await write('comment', comments, (comment) => comment);
}

function commentsOnlyIn({ comments }: Rows, other: Rows): Comment[] {
  if (comments === other.comments) return [];
  return Object.entries(comments).flatMap(([tid, own]) => {
    if (own === other.comments[tid]) return [];
    const shared = new Set(other.comments[tid]);
    return own.filter((comment) => !shared.has(comment));
  });
}

function idOf(row: StoredRow['row']): string {
  return ('cid' in row ? row.cid : row.tid) ?? '';
}

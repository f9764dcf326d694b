import { newId } from '../domain/ids';
import { translateParameters } from '../domain/lists/queryParameters';
import type { QueryParameters } from '../domain/lists/taskQuerySchema';
import { DEFAULT_PREFERENCES } from '../domain/people/profile';
import { unpackTask } from '../domain/sync/packedTasks';
import { BLANK_TASK } from '../domain/tasks/fieldLists';
import { queryKey, type ProjectCopy } from '../store/replica/projectCopy';
import { emptyReplica, type Replica } from '../store/replica/replica';
import {
  keysUnder,
  type CopyHead,
  type CopyStamp,
  type CopyStore,
  type DeviceDatabase,
} from './deviceDatabase';
import { NO_ROWS, readRows, writeRows, type Rows } from './storedRows';

/** Says what this tab knows of a stored project. */
interface Known {
  /** This copy has been stored, or found to be no better than the stored one. */
  offered?: ProjectCopy;
  /** While the stored head has this `writeId`, the stored rows are these. */
  writeId?: string;
  rows?: Rows;
}

const NOTHING_HELD = { ranges: { open: [], completed: [] }, excerpts: {} };

/** One user's replica in IndexedDB. All their tabs write it, each only the rows that differ. */
export class StoredReplica {
  private readonly database: DeviceDatabase;
  private readonly uid: string;
  private known = new Map<string, Known>();

  constructor(database: DeviceDatabase, uid: string) {
    this.database = database;
    this.uid = uid;
  }

  /** With `onlyPid`, the other projects come without their rows, and say that they lack them. */
  read(onlyPid?: string): Promise<Replica> {
    const { uid } = this;
    return this.database.use(async (db) => {
      const transaction = db.transaction(['replicas', 'copies']);
      const store = transaction.objectStore('copies');
      const [summary, heads, wholeCopies, rows] = await Promise.all([
        transaction.objectStore('replicas').get(uid),
        store.getAll(keysUnder('head', uid)) as Promise<CopyHead[]>,
        store.getAll(keysUnder(uid)) as Promise<ProjectCopy[]>,
        readRows(store, uid, onlyPid),
        transaction.done,
      ]);

      const copies: Replica['copies'] = {};
      for (const { epoch, writeId, copy, excerpts = upgradeExcerpts(copy) } of heads) {
        const { pid } = copy.project;
        const own = rows.get(pid) ?? NO_ROWS;
        const isRead = (onlyPid ?? pid) === pid;
        if (isRead) this.known.set(pid, { writeId, rows: own });
        if (epoch === summary?.epoch)
          copies[pid] = { ...copy, excerpts, ...own, ...(!isRead && NOTHING_HELD) };
      }
      // An earlier release stores each project as one value, whose tasks lack the fields added since.
      for (const copy of wholeCopies) {
        const { pid } = copy.project;
        if (copy.cursor <= (copies[pid]?.cursor ?? -1)) continue;
        copies[pid] = {
          ...copy,
          excerpts: upgradeExcerpts(copy),
          tasks: copy.tasks.map((task) => unpackTask(task, BLANK_TASK, pid)),
        };
      }
      return {
        // Its profile, too, lacks the preferences that were added since.
        ...emptyReplica(summary && { ...DEFAULT_PREFERENCES, ...summary.profile }),
        epoch: summary?.epoch ?? null,
        copies,
      };
    });
  }

  /**
   * Removes the settled commands in the same transaction, so that each effect is always in either
   * the stored outbox or the stored replica. One save must end before the next begins.
   */
  save({ epoch, copies, profile }: Replica, gonePids: string[], settled: string[]): Promise<void> {
    const { uid } = this;
    return this.database.use(async (db) => {
      const transaction = db.transaction(['replicas', 'copies', 'outbox'], 'readwrite');
      const store = transaction.objectStore('copies');
      const write = async () => {
        const summary = await transaction.objectStore('replicas').get(uid);
        const isSameEpoch = summary?.epoch === epoch;
        const known = new Map(isSameEpoch ? this.known : []);
        if (!isSameEpoch) await remove(store, uid);
        const marks = isSameEpoch ? summary.marks : {};
        for (const pid of gonePids) {
          await remove(store, uid, pid);
          known.delete(pid);
          Reflect.deleteProperty(marks, pid);
        }
        for (const [pid, copy] of Object.entries(copies)) {
          const sofar = known.get(pid) ?? {};
          if (sofar.offered === copy) continue;
          known.set(pid, await this.writeCopy(store, epoch, copy, sofar));
          // A whole copy that an earlier release stored stays only while it is the newer one.
          if ((marks[pid]?.[0] ?? Infinity) > copy.cursor) continue;
          await store.delete([uid, pid]);
          Reflect.deleteProperty(marks, pid);
        }

        const latest = isSameEpoch && summary.profile.seq > profile.seq ? summary.profile : profile;
        const fresh = { uid, epoch, profile: latest, savedAt: Date.now(), marks };
        await transaction.objectStore('replicas').put(fresh, uid);
        await Promise.all(settled.map((id) => transaction.objectStore('outbox').delete([uid, id])));
        return known;
      };
      [this.known] = await Promise.all([write(), transaction.done]);
    });
  }

  private async writeCopy(
    store: CopyStore<'readwrite'>,
    epoch: string | null,
    offered: ProjectCopy,
    known: Known,
  ): Promise<Known> {
    const { tasks, comments, excerpts, ...rest } = offered;
    const copy = { ...rest, excerpts: {} };
    const key: [string, string] = [this.uid, copy.project.pid];
    const head = (await store.get(['head', ...key])) as CopyHead | undefined;
    const stamp = stampOf(offered);
    if (head?.epoch === epoch && !improves(stamp, head.stamp)) return { ...known, offered };

    // If another tab has written since, this one must see what is there.
    const isKnown = head?.writeId === known.writeId;
    const stored = head && (isKnown ? known.rows : (await readRows(store, ...key)).get(key[1]));
    await writeRows(store, key, stored ?? NO_ROWS, offered);
    const writeId = newId();
    await store.put({ epoch, writeId, stamp, copy, excerpts }, ['head', ...key]);
    return { offered, writeId, rows: offered };
  }
}

/** An earlier release keeps excerpts under queries with flat parameters. */
function upgradeExcerpts({ excerpts }: CopyHead['copy']): ProjectCopy['excerpts'] {
  const upgradeKey = (key: string) =>
    queryKey(translateParameters(JSON.parse(key) as QueryParameters));
  return Object.fromEntries(
    Object.entries(excerpts).map(([key, ranges]) => [upgradeKey(key), ranges]),
  );
}

/** Removes all that is stored of a user's projects, or of one. */
function remove(store: CopyStore<'readwrite'>, ...key: string[]): Promise<unknown> {
  const kinds = [[], ['head'], ['task'], ['comment']];
  return Promise.all(kinds.map((kind) => store.delete(keysUnder(...kind, ...key))));
}

function stampOf({ cursor, tasks, comments, ranges, commentGaps }: ProjectCopy): CopyStamp {
  const rows = Object.values(comments).reduce((sum, own) => sum + own.length, tasks.length);
  return [cursor, rows, JSON.stringify([ranges, commentGaps])];
}

function improves([cursor, rows, ranges]: CopyStamp, stored: CopyStamp): boolean {
  if (cursor !== stored[0]) return cursor > stored[0];
  return rows === stored[1] ? ranges !== stored[2] : rows > stored[1];
}

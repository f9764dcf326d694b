import type { Task } from '../domain/rows';
import { lazyRules } from '../store/changes/lazyRules';
import type { OutboxEntry } from '../store/changes/outboxEntry';
import type { ProjectCopy } from '../store/replica/projectCopy';
import { emptyReplica, type Replica } from '../store/replica/replica';
import { basePath } from './basePath';
import { DeviceDatabase, keysOf, type Connection, type CopyStamp } from './deviceDatabase';
import { DEFAULT_PREFERENCES } from '../domain/people/profile';

/** One user's outbox and replica in IndexedDB, which all their tabs share. */
export class DeviceStore {
  readonly uid: string;
  readonly database: DeviceDatabase;

  constructor(uid: string, database = new DeviceDatabase(basePath())) {
    this.uid = uid;
    this.database = database;
  }

  /** Opens the store of the user whose replica was saved last. */
  static async lastUsed(): Promise<DeviceStore> {
    const database = new DeviceDatabase(basePath());
    const replicas = await database.use((db) => db.getAll('replicas'));
    const uid = replicas.sort((a, b) => b.savedAt - a.savedAt)[0]?.uid;
    if (uid === undefined) throw new Error('Nothing is stored on this device.');
    return new DeviceStore(uid, database);
  }

  /** Stops at the first command from a newer release, leaving the rest for a tab that knows it. */
  async readOutbox(): Promise<OutboxEntry[]> {
    const entries = await this.database.use((db) => db.getAll('outbox', keysOf(this.uid)));
    entries.sort((a, b) => a.at - b.at);
    if (entries.length === 0) return entries;
    const { isCommandType } = await lazyRules.load();
    const unknown = entries.findIndex(({ command }) => !isCommandType(command.type));
    return unknown < 0 ? entries : entries.slice(0, unknown);
  }

  async readReplica(): Promise<Replica> {
    const [summary, copies] = await this.database.use((db) => {
      const transaction = db.transaction(['replicas', 'copies']);
      return Promise.all([
        transaction.objectStore('replicas').get(this.uid),
        transaction.objectStore('copies').getAll(keysOf(this.uid)),
        transaction.done,
      ]);
    });
    const { BLANK_TASK } = await lazyRules.load();
    const upToDate = copies.map((copy) => withNewFields(copy, BLANK_TASK));
    return {
      // A profile that an earlier release stored lacks the preferences that were added since.
      ...emptyReplica(summary && { ...DEFAULT_PREFERENCES, ...summary.profile }),
      epoch: summary?.epoch ?? null,
      copies: Object.fromEntries(upToDate.map((copy) => [copy.project.pid, copy])),
    };
  }

  async changeOutbox(written: OutboxEntry[], removed: string[]): Promise<void> {
    await this.database.use((db) => {
      const { store, done } = db.transaction('outbox', 'readwrite', { durability: 'strict' });
      return Promise.all([
        ...written.map((entry) => store.put(entry, [this.uid, entry.command.id])),
        ...removed.map((id) => store.delete([this.uid, id])),
        done,
      ]);
    });
  }

  /**
   * Removes the settled commands in the same transaction, so that each effect is always in either
   * the stored outbox or the stored replica.
   */
  saveReplica(replica: Replica, gonePids: string[], settled: string[]): Promise<void> {
    return this.database.use((db) => this.writeReplica(db, replica, gonePids, settled));
  }

  /** Removes the replicas of every user who has used this browser. */
  async forgetReplicas(): Promise<void> {
    await this.database.use((db) => Promise.all([db.clear('replicas'), db.clear('copies')]));
  }

  forgetOutbox(): Promise<void> {
    return this.database.use((db) => db.delete('outbox', keysOf(this.uid)));
  }

  private async writeReplica(
    db: Connection,
    { epoch, copies, profile }: Replica,
    gonePids: string[],
    settled: string[],
  ): Promise<void> {
    const { uid } = this;
    const transaction = db.transaction(['replicas', 'copies', 'outbox'], 'readwrite');
    const [summaries, stored] = [
      transaction.objectStore('replicas'),
      transaction.objectStore('copies'),
    ];

    const write = async () => {
      const summary = await summaries.get(uid);
      if (summary?.epoch !== epoch) await stored.delete(keysOf(this.uid));
      const marks = summary?.epoch === epoch ? summary.marks : {};
      for (const pid of gonePids) {
        await stored.delete([uid, pid]);
        Reflect.deleteProperty(marks, pid);
      }
      for (const [pid, copy] of Object.entries(copies)) {
        const stamp = stampOf(copy);
        if (!improves(stamp, marks[pid])) continue;
        await stored.put(copy, [uid, pid]);
        marks[pid] = stamp;
      }
      const isOlder = summary?.epoch === epoch && summary.profile.seq > profile.seq;
      const latest = isOlder ? summary.profile : profile;
      await summaries.put({ uid, epoch, profile: latest, savedAt: Date.now(), marks }, uid);
      await Promise.all(settled.map((id) => transaction.objectStore('outbox').delete([uid, id])));
    };
    await Promise.all([write(), transaction.done]);
  }
}

/** Tasks that an earlier release stored lack the fields that were added since. */
function withNewFields(copy: ProjectCopy, blankTask: Task): ProjectCopy {
  const fields = Object.keys(blankTask).length;
  const filled = (task: Task) =>
    Object.keys(task).length < fields ? { ...blankTask, ...task } : task;
  return { ...copy, tasks: copy.tasks.map(filled) };
}

function stampOf({ cursor, tasks, comments, ranges }: ProjectCopy): CopyStamp {
  const rows = tasks.length + Object.values(comments).flat().length;
  return [cursor, rows, JSON.stringify(ranges)];
}

function improves([cursor, rows, ranges]: CopyStamp, stored?: CopyStamp): boolean {
  if (cursor !== stored?.[0]) return cursor > (stored?.[0] ?? -1);
  return rows === stored[1] ? ranges !== stored[2] : rows > stored[1];
}

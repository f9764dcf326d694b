import { openDB, type DBSchema, type IDBPDatabase } from 'idb';

import type { OutboxEntry } from '../store/events';
import type { ProjectCopy } from '../store/projectCopy';
import { emptyReplica, type Replica } from '../store/replica';
import { rulebook } from '../store/rulebook';

import { basePath } from './basePath';

/** How current and how full a stored copy is, so that a tab can tell without reading it. */
type Mark = [cursor: number, rows: number, ranges: string];

/** A released layout changes only with a new version, whose upgrade must keep the outbox. */
interface Layout extends DBSchema {
  outbox: { key: [uid: string, id: string]; value: OutboxEntry };
  copies: { key: [uid: string, pid: string]; value: ProjectCopy };
  replicas: {
    key: string;
    value: Pick<Replica, 'epoch' | 'profile'> & {
      uid: string;
      savedAt: number;
      marks: Record<string, Mark>;
    };
  };
}

const VERSION = 1;

/** One user's outbox and replica in IndexedDB, which all their tabs share. */
export class DeviceStore {
  readonly uid: string;
  private readonly db: IDBPDatabase<Layout>;

  private constructor(db: IDBPDatabase<Layout>, uid: string) {
    this.db = db;
    this.uid = uid;
  }

  /** Without a user, opens that of whoever was here last. */
  static async open(uid?: string): Promise<DeviceStore> {
    const db: IDBPDatabase<Layout> = await openDB<Layout>(`lockstep${basePath()}`, VERSION, {
      upgrade(created) {
        for (const name of ['outbox', 'copies', 'replicas'] as const)
          created.createObjectStore(name);
      },
      // A newer release wants to upgrade it.
      blocking: () => db.close(),
    });
    uid ??= (await db.getAll('replicas')).sort((a, b) => b.savedAt - a.savedAt)[0]?.uid;
    if (uid === undefined) throw new Error('Nothing is stored on this device.');
    return new DeviceStore(db, uid);
  }

  /** From a command of a newer release on, the rest is left for a tab that knows it. */
  async readOutbox(): Promise<OutboxEntry[]> {
    const entries = (await this.db.getAll('outbox', this.ownKeys)).sort((a, b) => a.at - b.at);
    if (entries.length === 0) return entries;
    const { isCommandType } = await rulebook.load();
    const unknown = entries.findIndex(({ command }) => !isCommandType(command.type));
    return unknown < 0 ? entries : entries.slice(0, unknown);
  }

  async readReplica(): Promise<Replica> {
    const transaction = this.db.transaction(['replicas', 'copies']);
    const [summary, copies] = await Promise.all([
      transaction.objectStore('replicas').get(this.uid),
      transaction.objectStore('copies').getAll(this.ownKeys),
    ]);
    return {
      ...emptyReplica(summary?.profile),
      epoch: summary?.epoch ?? null,
      copies: Object.fromEntries(copies.map((copy) => [copy.project.pid, copy])),
    };
  }

  async changeOutbox(written: OutboxEntry[], removed: string[]): Promise<void> {
    const { store, done } = this.db.transaction('outbox', 'readwrite', { durability: 'strict' });
    await Promise.all([
      ...written.map((entry) => store.put(entry, [this.uid, entry.command.id])),
      ...removed.map((id) => store.delete([this.uid, id])),
      done,
    ]);
  }

  /** The settled commands go in the same transaction, so each effect is always in one or the other. */
  async saveReplica(
    { epoch, copies, profile }: Replica,
    gonePids: string[],
    settled: string[],
  ): Promise<void> {
    const { uid } = this;
    const transaction = this.db.transaction(['replicas', 'copies', 'outbox'], 'readwrite');
    const [summaries, stored] = [
      transaction.objectStore('replicas'),
      transaction.objectStore('copies'),
    ];

    const write = async () => {
      const summary = await summaries.get(uid);
      if (summary?.epoch !== epoch) await stored.delete(this.ownKeys);
      const marks = summary?.epoch === epoch ? summary.marks : {};
      for (const pid of gonePids) {
        await stored.delete([uid, pid]);
        Reflect.deleteProperty(marks, pid);
      }
      for (const [pid, copy] of Object.entries(copies)) {
        const mark = markOf(copy);
        if (!improves(mark, marks[pid])) continue;
        await stored.put(copy, [uid, pid]);
        marks[pid] = mark;
      }
      const isOlder = summary?.epoch === epoch && summary.profile.seq > profile.seq;
      const latest = isOlder ? summary.profile : profile;
      await summaries.put({ uid, epoch, profile: latest, savedAt: Date.now(), marks }, uid);
      await Promise.all(settled.map((id) => transaction.objectStore('outbox').delete([uid, id])));
    };
    await Promise.all([write(), transaction.done]);
  }

  /** Of every user who has been here. */
  async forgetReplicas(): Promise<void> {
    await Promise.all([this.db.clear('replicas'), this.db.clear('copies')]);
  }

  forgetOutbox(): Promise<void> {
    return this.db.delete('outbox', this.ownKeys);
  }

  private get ownKeys(): IDBKeyRange {
    return IDBKeyRange.bound([this.uid], [this.uid, []]);
  }
}

function markOf({ cursor, tasks, comments, ranges }: ProjectCopy): Mark {
  const rows = tasks.length + Object.values(comments).flat().length;
  return [cursor, rows, JSON.stringify(ranges)];
}

function improves([cursor, rows, ranges]: Mark, stored?: Mark): boolean {
  if (cursor !== stored?.[0]) return cursor > (stored?.[0] ?? -1);
  return rows === stored[1] ? ranges !== stored[2] : rows > stored[1];
}

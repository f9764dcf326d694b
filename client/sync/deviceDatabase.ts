import {
  openDB,
  type DBSchema,
  type IDBPDatabase,
  type IDBPObjectStore,
  type StoreNames,
} from 'idb';
import type { Comment } from '../domain/rows';
import type { PackedTask } from '../domain/sync/packedTasks';
import type { OutboxEntry } from '../store/changes/outboxEntry';
import type { ProjectCopy } from '../store/replica/projectCopy';
import type { Replica } from '../store/replica/replica';

/** Says how current and how full a stored copy is, so that a tab can tell without reading it. */
export type CopyStamp = [cursor: number, rows: number, ranges: string];

/** Holds all of a project's copy but its rows. Each write gives it a new `writeId`. */
export interface CopyHead {
  epoch: string | null;
  writeId: string;
  stamp: CopyStamp;
  copy: Omit<ProjectCopy, 'tasks' | 'comments'>;
  /** These lie outside `copy`, because a tab of an earlier release would misread their conditions. */
  excerpts?: ProjectCopy['excerpts'];
}

export type RowKind = 'task' | 'comment';

export interface StoredRow {
  pid: string;
  row: PackedTask | Comment;
}

/**
 * The version stays while it can, because a new one would lock out the open tabs of an earlier release,
 * and with them their outboxes. Those tabs read only the keys that begin with a user's id.
 */
interface Layout extends DBSchema {
  outbox: { key: [uid: string, id: string]; value: OutboxEntry };
  copies:
    | { key: ['head', uid: string, pid: string]; value: CopyHead }
    | { key: [RowKind, uid: string, pid: string, id: string]; value: StoredRow }
    /** Only an earlier release writes a copy whole. */
    | { key: [uid: string, pid: string]; value: ProjectCopy };
  replicas: {
    key: string;
    /** `marks` has a stamp for each copy that an earlier release has stored whole. */
    value: Pick<Replica, 'epoch' | 'profile'> & {
      uid: string;
      savedAt: number;
      marks: Record<string, CopyStamp>;
    };
  };
}

export type Connection = IDBPDatabase<Layout>;
export type CopyStore<Mode extends IDBTransactionMode> = IDBPObjectStore<
  Layout,
  ArrayLike<StoreNames<Layout>>,
  'copies',
  Mode
>;

/** Returns the range of the keys that begin with these parts. */
export function keysUnder(...start: string[]): IDBKeyRange {
  return IDBKeyRange.bound(start, [...start, []]);
}

const VERSION = 1;
/** Safari reports a lost connection as an unknown error. */
const LOST_CONNECTION = ['InvalidStateError', 'UnknownError'];

/**
 * Wraps the app's IndexedDB, and opens it again as needed. A browser may close it at any time, even
 * silently: iOS does so in the background, and clearing the site's data also empties it.
 */
export class DeviceDatabase {
  private readonly name: string;
  private readonly listeners = new Set<() => void>();
  private opening: Promise<Connection> | undefined;

  constructor(basePath: string) {
    this.name = `lockstep${basePath}`;
  }

  /** Tries `work` once more on a new connection if it fails, so it must be safe to repeat. */
  async use<Result>(work: (db: Connection) => Promise<Result>): Promise<Result> {
    const opening = this.connect();
    try {
      return await work(await opening);
    } catch (error) {
      // A new connection would not cure any other failure, such as a full disk.
      if (!(error instanceof DOMException) || !LOST_CONNECTION.includes(error.name)) throw error;
      this.drop(opening);
      return work(await this.connect());
    }
  }

  /** Calls `listener` when the connection is lost, since what was written before may be gone. */
  onLost(listener: () => void, signal: AbortSignal): void {
    this.listeners.add(listener);
    signal.addEventListener('abort', () => this.listeners.delete(listener));
  }

  private connect(): Promise<Connection> {
    if (this.opening) return this.opening;
    const opening: Promise<Connection> = openDB<Layout>(this.name, VERSION, {
      upgrade(created) {
        for (const name of ['outbox', 'copies', 'replicas'] as const)
          created.createObjectStore(name);
      },
      // Someone wants to delete the database, or a newer release wants to upgrade it.
      blocking: () => this.drop(opening),
      terminated: () => this.drop(opening),
    });
    opening.catch(() => {
      if (this.opening === opening) this.opening = undefined;
    });
    return (this.opening = opening);
  }

  private drop(opening: Promise<Connection>): void {
    if (this.opening !== opening) return;
    this.opening = undefined;
    opening.then((db) => db.close()).catch(() => undefined);
    for (const listener of this.listeners) listener();
  }
}

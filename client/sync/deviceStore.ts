import { isCommandType } from '../domain/commands/commandTypes';
import type { OutboxEntry } from '../store/changes/outboxEntry';
import type { Replica } from '../store/replica/replica';
import { basePath } from './basePath';
import { DeviceDatabase, keysUnder } from './deviceDatabase';
import { StoredReplica } from './storedReplica';

/** One user's outbox and replica in IndexedDB, which all their tabs share. */
export class DeviceStore {
  readonly uid: string;
  readonly database: DeviceDatabase;
  private readonly replica: StoredReplica;

  constructor(uid: string, database = new DeviceDatabase(basePath())) {
    this.uid = uid;
    this.database = database;
    this.replica = new StoredReplica(database, uid);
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
    const entries = await this.database.use((db) => db.getAll('outbox', keysUnder(this.uid)));
    entries.sort((a, b) => a.at - b.at);
    const unknown = entries.findIndex(({ command }) => !isCommandType(command.type));
    return unknown < 0 ? entries : entries.slice(0, unknown);
  }

  readReplica(onlyPid?: string): Promise<Replica> {
    return this.replica.read(onlyPid);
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

  async saveReplica(replica: Replica, gonePids: string[], settled: string[]): Promise<void> {
    await this.replica.save(replica, gonePids, settled);
  }

  /** Removes the replicas of every user who has used this browser. */
  async forgetReplicas(): Promise<void> {
    await this.database.use((db) => Promise.all([db.clear('replicas'), db.clear('copies')]));
  }

  forgetOutbox(): Promise<void> {
    return this.database.use((db) => db.delete('outbox', keysUnder(this.uid)));
  }
}

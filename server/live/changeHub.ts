import { setTimeout } from 'node:timers/promises';
import type { Versions } from '../../client/domain/sync/versions';
import { hasAccounts } from '../accounts/accounts';
import type { Caller } from '../accounts/caller';
import { stillValid } from '../accounts/credentials';
import { coalesced } from '../base/coalesced';
import type { Log } from '../base/log';
import type { Database } from '../db/database';
import { readVersions } from '../queries/versions';

export interface Subscriber extends Caller {
  /** Is called soon after subscribing and after each commit, whether or not anything changed. */
  onVersions(versions: Versions): void;
  end(): void;
}

/** Polling finds what no wake-up announced, such as a restore or a dead process's last write. */
const POLL_MS = 5_000;
/** The hub rests after each round, so that a flood of writes leaves time for other work. */
const REST_MS = 10;

/**
 * Tells subscribers the latest versions of their data. It reads those from the database each time,
 * so no change can be missed.
 */
export class ChangeHub {
  readonly refresh: () => void = coalesced(() => this.notifyAll());

  private readonly database: Database;
  private readonly log: Log;
  private readonly subscribers = new Set<Subscriber>();
  private readonly poll = setInterval(this.refresh, POLL_MS);
  private isClosed = false;

  constructor(database: Database, log: Log) {
    this.database = database;
    this.log = log;
  }

  /** Returns the function that unsubscribes. */
  subscribe(subscriber: Subscriber): () => void {
    if (this.isClosed) subscriber.end();
    else this.subscribers.add(subscriber);
    this.refresh();
    return () => this.subscribers.delete(subscriber);
  }

  close(): void {
    this.isClosed = true;
    clearInterval(this.poll);
    for (const subscriber of this.subscribers) subscriber.end();
    this.subscribers.clear();
  }

  private async notifyAll(): Promise<void> {
    if (this.subscribers.size === 0) return;
    const subscribers = [...this.subscribers];
    const uids = [...new Set(subscribers.map(({ uid }) => uid))];
    try {
      const ids = [...new Set(subscribers.flatMap(({ credential }) => credential?.id ?? []))];
      const { versions, valid, isPersonal } = await this.database.read(async ({ db }) => ({
        versions: await readVersions(db, uids),
        valid: new Set(await stillValid(db, ids)),
        isPersonal: !(await hasAccounts(db)),
      }));
      for (const subscriber of subscribers.filter((each) => this.subscribers.has(each))) {
        const own = versions.get(subscriber.uid);
        const isAdmitted = subscriber.credential ? valid.has(subscriber.credential.id) : isPersonal;
        if (own && isAdmitted) subscriber.onVersions(own);
        else subscriber.end();
      }
    } catch (error) {
      this.log.warn({ error }, 'Could not read what changed; ending the event streams');
      for (const subscriber of subscribers) subscriber.end();
    }
    await setTimeout(REST_MS);
  }
}

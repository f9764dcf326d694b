import { setTimeout } from 'node:timers/promises';
import type { Versions } from '../../client/domain/sync/versions';
import { hasAccounts } from '../accounts/accounts';
import type { Caller } from '../accounts/caller';
import { stillValid } from '../accounts/credentials';
import { coalesced } from '../base/coalesced';
import type { Log } from '../base/log';
import type { Database } from '../db/database';
import { readVersions } from '../queries/versions';

export interface Follower extends Caller {
  /** Called soon after following begins and after each commit, whether or not anything changed. */
  hear(versions: Versions): void;
  end(): void;
}

/** Finds what no wake-up announced, such as a restore or the last write of a process that died. */
const POLL_MS = 5_000;
/** So that a flood of writes leaves time for other work. */
const REST_MS = 10;

/** Tells followers how far their data has come. It reads that anew each time, so nothing can be missed. */
export class Feed {
  private readonly database: Database;
  private readonly log: Log;
  private readonly followers = new Set<Follower>();
  private readonly refresh = coalesced(() => this.tellAll());
  private readonly poll = setInterval(this.refresh, POLL_MS);
  private isClosed = false;

  constructor(database: Database, log: Log) {
    this.database = database;
    this.log = log;
    database.onCommit = this.refresh;
  }

  /** Returns the function that stops following. */
  follow(follower: Follower): () => void {
    if (this.isClosed) follower.end();
    else this.followers.add(follower);
    this.refresh();
    return () => this.followers.delete(follower);
  }

  close(): void {
    this.isClosed = true;
    clearInterval(this.poll);
    for (const follower of this.followers) follower.end();
    this.followers.clear();
  }

  private async tellAll(): Promise<void> {
    if (this.followers.size === 0) return;
    const followers = [...this.followers];
    const uids = [...new Set(followers.map(({ uid }) => uid))];
    try {
      const ids = [...new Set(followers.flatMap(({ credential }) => credential?.id ?? []))];
      const { versions, valid, isPersonal } = await this.database.read(async ({ db }) => ({
        versions: await readVersions(db, uids),
        valid: new Set(await stillValid(db, ids)),
        isPersonal: !(await hasAccounts(db)),
      }));
      for (const follower of followers.filter((each) => this.followers.has(each))) {
        const own = versions.get(follower.uid);
        const isAdmitted = follower.credential ? valid.has(follower.credential.id) : isPersonal;
        if (own && isAdmitted) follower.hear(own);
        else follower.end();
      }
    } catch (error) {
      this.log.warn({ error }, 'Could not read what changed; ending the event streams');
      for (const follower of followers) follower.end();
    }
    await setTimeout(REST_MS);
  }
}

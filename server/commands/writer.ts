import type { Change } from '../../client/domain/commands/changes';
import type { Intent } from '../../client/domain/commands/commandTypes';
import { decide } from '../../client/domain/commands/decide';
import type { Context } from '../../client/domain/commands/effect';
import { liveTask } from '../../client/domain/commands/lookups';
import type { Origin } from '../../client/domain/commands/origin';
import { answer, type AsyncReader, type Reading } from '../../client/domain/commands/questions';
import type { Source } from '../../client/domain/history/entries';
import { formReader } from '../../client/domain/forms/formReader';
import { withSavepoint, type Sql, type Transaction } from '../db/database';
import { allowReserve } from '../db/reserve';
import { readLinks } from '../queries/tasks/links';
import { findProject } from '../queries/projects/projects';
import { readerFor } from '../queries/reader';
import { followRename } from './followRename';
import { ProjectCache } from './projectCache';
import { ProjectLocks } from './projectLocks';
import { saveChanges } from './saveChanges';

/** People make room on a full disk by these. What is purged has to be in the trash first. */
const MAKING_ROOM: Intent['type'][] = [
  'attachment/delete',
  'task/delete',
  'task/purge',
  'project/delete',
  'project/purge',
  'trash/empty',
];

/** Says for whom commands run, and through which token or program if not in the app. */
export interface Actor {
  uid: string;
  via?: Source | undefined;
}

/** Runs one user's commands in one write transaction. Task data changes in no other way. */
export class Writer {
  readonly db: Sql;
  readonly uid: string;
  readonly via: Source | undefined;
  readonly locks: ProjectLocks;
  private readonly reader: AsyncReader;
  private readonly projects = new ProjectCache();

  constructor(transaction: Transaction, { uid, via }: Actor) {
    this.db = transaction.db;
    this.uid = uid;
    this.via = via;
    this.locks = new ProjectLocks(transaction);
    const fresh = (pid: string) => findProject(this, pid);
    const cached = this.projects.remembering(fresh);
    this.reader = this.locks.guard(
      {
        ...readerFor(this, (pid) => (this.locks.holds(pid) ? cached : fresh)(pid)),
        // A rule asks for links only after it has read their project, which locks that.
        links: (pid) => this.projects.linksOf(pid, () => readLinks(this, pid)),
      },
      uid,
    );
  }

  /** Reads rows that no other writer can change until the transaction ends. */
  async read<Value>(reading: Reading<Value>): Promise<Value> {
    // A rule cannot wait for a library, and just after the start they may still be loading.
    await formReader.load();
    return answer(this.reader, reading);
  }

  /** Runs all of the intents, or throws the first refusal having changed nothing. */
  async run(...intents: Intent[]): Promise<void> {
    // A single intent locks as it reads, and its batch or request has already locked in id order.
    if (intents.length > 1) await this.lockFor(intents);
    const runEach = async () => {
      for (const intent of intents) await this.runAt(new Date(), intent);
    };
    // A single rule refuses before anything is written, so it needs no savepoint.
    await (intents.length > 1 ? this.allOrNothing(runEach) : runEach());
  }

  async allOrNothing(work: () => Promise<void>): Promise<void> {
    try {
      await withSavepoint(this.db, work);
    } catch (error) {
      this.projects.forget();
      this.locks.forgetLocks();
      throw error;
    }
  }

  lockFor(intents: Intent[]): Promise<void> {
    return this.locks.lockFor(intents.map(({ args }) => args));
  }

  /** Stamps a task as changed though none of its fields is, so that CalDAV clients fetch it again. */
  async markChanged(tid: string): Promise<void> {
    const task = await this.read(liveTask(tid));
    const changes: Change[] = [{ kind: 'task', before: task, after: task }];
    await saveChanges(this.db, changes, { uid: this.uid, now: task.updatedAt, type: '' });
    this.projects.follow(changes);
  }

  /** Runs one intent as if the clock showed `time`. */
  async runAt(time: Date, intent: Intent, { at, seen }: Origin = {}): Promise<void> {
    if (MAKING_ROOM.includes(intent.type)) allowReserve(this.db);
    const now = time.toISOString();
    const context: Context = { uid: this.uid, now, madeAt: at && at < now ? at : now, seen };
    const { changes, rename } = await this.read(decide(intent, context));
    await saveChanges(this.db, changes, {
      ...context,
      type: intent.type,
      via: this.via,
      tid: 'tid' in intent.args ? intent.args.tid : undefined,
    });
    if (rename) await followRename(this.db, rename, rename.pids, this.uid);
    this.projects.follow(changes);
  }
}

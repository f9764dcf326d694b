import { countShifts } from '../../client/domain/commands/changes';
import type { AsyncReader } from '../../client/domain/commands/lookups';
import { decideLater, type Context } from '../../client/domain/commands/plan';
import { planOf } from '../../client/domain/commands/rules';
import type { Intent } from '../../client/domain/commands/vocabulary';
import { withSavepoint, type Sql, type Transaction } from '../db/database';
import { readerFor } from '../queries/reader';
import { saveChanges } from './saveChanges';
import { Scopes } from './scopes';

/** One user's side of one write transaction. `run` is the only way in which task data changes. */
export class Writer {
  readonly db: Sql;
  readonly uid: string;
  readonly scopes: Scopes;
  /** Rows from here stay as they are until the transaction ends. */
  readonly reader: AsyncReader;
  readonly changedPids = new Set<string>();

  constructor(transaction: Transaction, uid: string) {
    this.db = transaction.db;
    this.uid = uid;
    this.scopes = new Scopes(transaction);
    this.reader = this.scopes.guard(readerFor(this));
  }

  /** Runs all of the intents, or throws the first refusal having changed nothing. */
  async run(...intents: Intent[]): Promise<void> {
    await this.lockFor(intents);
    const runEach = async () => {
      for (const intent of intents) await this.runOne(intent);
    };
    // One rule refuses before anything is written, so it has nothing to take back.
    await (intents.length > 1 ? withSavepoint(this.db, runEach) : runEach());
  }

  lockFor(intents: Intent[]): Promise<void> {
    return this.scopes.lockFor(intents.flatMap((intent) => planOf(intent).lookups));
  }

  private async runOne(intent: Intent): Promise<void> {
    const context: Context = { uid: this.uid, now: new Date().toISOString() };
    const { changes } = await decideLater(planOf(intent), this.reader, context);
    await saveChanges(this.db, changes, { ...context, type: intent.type });
    for (const pid of countShifts(changes).keys()) this.changedPids.add(pid);
  }
}

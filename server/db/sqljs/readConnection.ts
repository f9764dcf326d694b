import { TimeSlice } from '../../base/timeSlice';
import type { Transaction, Work } from '../database';
import type { Connection } from './connection';
import type { MemoryDatabase } from './memoryDatabase';
import { transactionOn } from './transaction';

interface Open {
  connection: Connection;
  pausing: Transaction;
  unpausing: Transaction;
}

/**
 * Runs all reads on a connection of their own, so that none waits for a write, however long that
 * works or syncs. They share one snapshot until the next commit, and long ones take turns.
 */
export class ReadConnection {
  private readonly memory: MemoryDatabase;
  private readonly slice = new TimeSlice();
  private readonly waitingForGap: (() => void)[] = [];
  private open: Open | null = null;
  private hasSnapshot = false;
  private running = 0;

  constructor(memory: MemoryDatabase) {
    this.memory = memory;
    this.connect();
  }

  async read<Result>(work: Work<Result>): Promise<Result> {
    const { connection, pausing, unpausing } = this.open ?? this.connect();
    if (!this.hasSnapshot) connection.run('begin');
    this.hasSnapshot = true;
    this.slice.restart();
    this.running++;
    try {
      // Long reads that kept overlapping would never leave a gap for the commit that waits.
      return await work(this.waitingForGap.length > 0 ? unpausing : pausing);
    } finally {
      if (--this.running === 0) for (const act of this.waitingForGap.splice(0)) act();
    }
  }

  /** Does something as soon as no read is under way. Every later read sees what it commits. */
  betweenReads<Result>(act: () => Result): Promise<Result> {
    return new Promise((resolve, reject: (error: Error) => void) => {
      const actNow = () => {
        try {
          if (this.hasSnapshot) this.open?.connection.run('commit');
          this.hasSnapshot = false;
          resolve(act());
        } catch (error) {
          reject(error as Error);
        }
      };
      if (this.running === 0) actNow();
      else this.waitingForGap.push(actNow);
    });
  }

  /** This may be called only between reads. A later read connects anew, and so learns a new schema. */
  disconnect(): void {
    this.open?.connection.close();
    this.open = null;
  }

  private connect(): Open {
    const connection = this.memory.openReader();
    const pausing = transactionOn(connection, { slice: this.slice });
    return (this.open = { connection, pausing, unpausing: transactionOn(connection) });
  }
}

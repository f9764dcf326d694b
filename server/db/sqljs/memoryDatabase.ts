import initSqlJs, { type Database } from 'sql.js';
import type { Transaction } from '../database';
import { Connection } from './connection';
import { transactionOn } from './transaction';

const SETTINGS = `
  pragma journal_mode = memory; pragma synchronous = off; pragma temp_store = memory;
  pragma cache_size = -4000; pragma foreign_keys = on; pragma secure_delete = on`;

/** Holds a SQLite database in memory, with the one connection that may change it. */
export class MemoryDatabase extends Connection {
  readonly transaction: Transaction = transactionOn(this);
  private readonly openEmpty: () => Database;

  private constructor(sqlite: Database, openEmpty: () => Database) {
    super(sqlite);
    this.openEmpty = openEmpty;
  }

  /** Takes ownership of `file`. */
  static async open(file?: Uint8Array): Promise<MemoryDatabase> {
    const { Database } = await initSqlJs();
    return new MemoryDatabase(new Database(file).run(SETTINGS), () => new Database());
  }

  /**
   * Opens a second connection, which sees only what has been committed. While it is in a transaction,
   * this one cannot commit.
   */
  openReader(): Connection {
    // A large transaction would otherwise write its pages early, and lock the reader out.
    this.run('pragma cache_spill = off');
    const [main] = this.run<{ file: string }>('pragma database_list');
    // sql.js gives each connection a new file, so the reader attaches this one beside its own.
    const reader = new Connection(this.openEmpty());
    reader.run('attach ? as data', [main?.file ?? '']);
    reader.sqlite.run(
      'pragma query_only = on; pragma temp_store = memory; pragma data.cache_size = -4000',
    );
    return reader;
  }

  /** Gives the database as an ordinary SQLite file. No write may be under way. */
  export(): Uint8Array {
    return this.sqlite.export();
  }
}

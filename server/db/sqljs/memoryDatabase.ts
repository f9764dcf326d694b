import { SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import type { CompiledQuery, Dialect, QueryResult } from 'kysely';
import initSqlJs, { type Database, type Statement as Prepared } from 'sql.js';
import type { Transaction } from '../database';
import { overConnection } from '../dialect';

/** Blobs are not allowed, because a value must come back unchanged from the journal's JSON. */
export type Value = string | number | null;
export type Statement = [sql: string, parameters: readonly Value[]];

const MAX_PREPARED = 500;

class Compiler extends SqliteQueryCompiler {
  /**
   * With a bare `?`, SQLite plans many statements anew at each run, which takes ten times as long
   * as the run.
   */
  protected override getCurrentParameterPlaceholder(): string {
    return '+?';
  }
}

const SQLITE: Omit<Dialect, 'createDriver'> = {
  createAdapter: () => new SqliteAdapter(),
  createIntrospector: (db) => new SqliteIntrospector(db),
  createQueryCompiler: () => new Compiler(),
};

/** Holds a SQLite database in memory. It never touches a disk, but reports every change. */
export class MemoryDatabase {
  /** Is called with each statement that changed something through `transaction`. */
  onChange: (statement: Statement) => void = () => undefined;

  readonly transaction: Transaction = {
    engine: 'sqlite',
    db: overConnection(SQLITE, (query) => Promise.resolve(this.execute(query))),
  };

  private readonly prepared = new Map<
    string,
    { statement: Prepared; columns: string[]; blank: object }
  >();
  private readonly sqlite: Database;

  private constructor(sqlite: Database) {
    this.sqlite = sqlite;
  }

  /** Takes ownership of `file`. */
  static async open(file?: Uint8Array): Promise<MemoryDatabase> {
    const { Database } = await initSqlJs();
    const sqlite = new Database(file);
    sqlite.run(`
      pragma locking_mode = exclusive; pragma journal_mode = memory; pragma synchronous = off;
      pragma temp_store = memory; pragma cache_size = -4000;
      pragma foreign_keys = on; pragma secure_delete = on`);
    return new MemoryDatabase(sqlite);
  }

  run<Row = Record<string, Value>>(sql: string, parameters: readonly Value[] = []): Row[] {
    const { statement, columns, blank } = this.prepare(sql);
    try {
      statement.bind(parameters as Value[]);
      const rows: Row[] = [];
      while (statement.step()) {
        const values = statement.get();
        const row: Record<string, unknown> = { ...blank };
        columns.forEach((column, index) => (row[column] = values[index]));
        rows.push(row as Row);
      }
      return rows;
    } finally {
      statement.reset();
    }
  }

  /** Yields the rows one by one, for results that are too large to hold at once. */
  *iterate(sql: string): Generator<Record<string, unknown>> {
    const statement = this.sqlite.prepare(sql);
    try {
      while (statement.step()) yield statement.getAsObject();
    } finally {
      statement.free();
    }
  }

  /** Gives the database as an ordinary SQLite file. No transaction may be open. */
  export(): Uint8Array {
    return this.sqlite.export();
  }

  close(): void {
    this.sqlite.close();
  }

  private execute<Row>({ sql, parameters }: CompiledQuery): QueryResult<Row> {
    const values = parameters.map(toValue);
    const rows = this.run<Row>(sql, values);
    if (/^\s*select\b/i.test(sql)) return { rows };

    const modified = this.sqlite.getRowsModified();
    const didNothing = modified === 0 && /^\s*(insert|update|delete)\b/i.test(sql);
    if (!didNothing) this.onChange([sql, values]);
    // A statement that is already prepared would keep reporting the old columns.
    if (/^\s*(alter|drop)\b/i.test(sql)) this.forgetPrepared();
    return { rows, numAffectedRows: BigInt(modified) };
  }

  private prepare(sql: string) {
    let entry = this.prepared.get(sql);
    if (!entry) {
      if (this.prepared.size >= MAX_PREPARED) this.forgetPrepared();
      const statement = this.sqlite.prepare(sql);
      const columns = statement.getColumnNames();
      // Rows cloned from `blank` share its layout. A row built key by key would be a hash table.
      entry = {
        statement,
        columns,
        blank: Object.fromEntries(columns.map((name) => [name, null])),
      };
      this.prepared.set(sql, entry);
    }
    return entry;
  }

  private forgetPrepared(): void {
    for (const { statement } of this.prepared.values()) statement.free();
    this.prepared.clear();
  }
}

function toValue(parameter: unknown): Value {
  if (parameter === null || typeof parameter === 'string') return parameter;
  if (typeof parameter === 'number' && Number.isFinite(parameter)) return parameter;
  throw new TypeError(`A parameter of type ${typeof parameter} cannot be stored.`);
}

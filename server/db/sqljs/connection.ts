import type { Database, Statement as Prepared } from 'sql.js';

/** Blobs are not allowed, because a value must come back unchanged from the journal's JSON. */
export type Value = string | number | null;

interface Entry {
  statement: Prepared;
  columns: string[];
  /** Rows cloned from this share its layout. A row built key by key would be a hash table. */
  blank: object;
  isInUse: boolean;
}

const MAX_PREPARED = 500;

/** Runs SQL on one connection of sql.js, and prepares each statement only once. */
export class Connection {
  readonly sqlite: Database;
  private readonly prepared = new Map<string, Entry>();

  constructor(sqlite: Database) {
    this.sqlite = sqlite;
  }

  /** Yields a statement's rows one by one. Other statements may run in between, even the same one. */
  *iterate<Row = Record<string, Value>>(
    sql: string,
    parameters: readonly Value[] = [],
  ): Generator<Row> {
    const entry = this.take(sql);
    const { statement, columns, blank } = entry;
    try {
      statement.bind(parameters as Value[]);
      while (statement.step()) {
        const values = statement.get();
        const row: Record<string, unknown> = { ...blank };
        columns.forEach((column, index) => (row[column] = values[index]));
        yield row as Row;
      }
    } finally {
      entry.isInUse = false;
      if (this.prepared.get(sql) === entry) statement.reset();
      else statement.free();
    }
  }

  run<Row = Record<string, Value>>(sql: string, parameters: readonly Value[] = []): Row[] {
    return [...this.iterate<Row>(sql, parameters)];
  }

  /** A prepared statement keeps reporting its old columns, so a change of schema must call this. */
  forgetPrepared(): void {
    for (const { statement, isInUse } of this.prepared.values()) if (!isInUse) statement.free();
    this.prepared.clear();
  }

  close(): void {
    this.sqlite.close();
  }

  private take(sql: string): Entry {
    const known = this.prepared.get(sql);
    if (known && !known.isInUse) return Object.assign(known, { isInUse: true });

    if (this.prepared.size >= MAX_PREPARED) this.forgetPrepared();
    const statement = this.sqlite.prepare(sql);
    const columns = statement.getColumnNames();
    const blank = Object.fromEntries(columns.map((name) => [name, null]));
    const entry = { statement, columns, blank, isInUse: true };
    this.prepared.set(sql, entry);
    return entry;
  }
}

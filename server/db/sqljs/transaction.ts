import { SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler, type Dialect } from 'kysely';
import type { TimeSlice } from '../../base/timeSlice';
import type { Transaction } from '../database';
import { overConnection } from '../dialect';
import type { Connection, Value } from './connection';

export type Statement = [sql: string, parameters: readonly Value[]];

interface Options {
  /** With this, long work pauses between statements and between rows. */
  slice?: TimeSlice;
  /** Is called with each statement that changed something. */
  onChange?: (statement: Statement) => void;
}

const ROWS_BETWEEN_LOOKS_AT_THE_CLOCK = 100;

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

/** Lets Kysely's queries run on a connection of sql.js, whose owner begins and commits. */
export function transactionOn(
  connection: Connection,
  { slice, onChange }: Options = {},
): Transaction {
  const db = overConnection(SQLITE, async ({ sql, parameters }) => {
    const values = parameters.map(toValue);
    if (slice?.isOver()) await slice.pause();
    const rows: never[] = [];
    for (const row of connection.iterate<never>(sql, values)) {
      if (rows.push(row) % ROWS_BETWEEN_LOOKS_AT_THE_CLOCK === 0 && slice?.isOver())
        await slice.pause();
    }
    if (/^\s*select\b/i.test(sql)) return { rows };

    const modified = connection.sqlite.getRowsModified();
    const didNothing = modified === 0 && /^\s*(insert|update|delete)\b/i.test(sql);
    if (!didNothing) onChange?.([sql, values]);
    if (changesSchema(sql)) connection.forgetPrepared();
    return { rows, numAffectedRows: BigInt(modified) };
  });
  return { engine: 'sqlite', db };
}

export function changesSchema(sql: string): boolean {
  return /^\s*(create|alter|drop)\b/i.test(sql);
}

function toValue(parameter: unknown): Value {
  if (parameter === null || typeof parameter === 'string') return parameter;
  if (typeof parameter === 'number' && Number.isFinite(parameter)) return parameter;
  throw new TypeError(`A parameter of type ${typeof parameter} cannot be stored.`);
}

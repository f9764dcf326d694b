import { sql } from 'kysely';
import { SetupError } from '../base/errors';
import type { Transaction } from './database';
import { listAttachedFiles, type StoredFile } from './files/fileStore';
import { schemaVersion } from './migrate';
import { MemoryDatabase } from './sqljs/memoryDatabase';
import { MARK_TABLE } from './sqljs/snapshot';

export type RowCounts = Record<string, number>;

/** Holds all data as an ordinary SQLite file, whichever engine it came from. */
export interface Dump {
  file: Uint8Array;
  schemaVersion: number;
  rows: RowCounts;
  /** Lists the attachments, whose bytes are not in the SQLite file. */
  files: StoredFile[];
}

/** Reports how many rows of a table have been copied so far. */
export type Progress = (table: string, done: number, total: number) => void;

/** Counts the rows in the exported file itself, so the counts are what a restore will find. */
export async function dumpOf(file: Uint8Array): Promise<Dump> {
  const copy = await MemoryDatabase.open(Buffer.from(file.buffer, file.byteOffset, file.length));
  try {
    copy.run('pragma cache_size = 100');
    const rows = await countRows(copy.transaction, tablesIn(copy));
    const files = await attachmentsIn(copy);
    return { file, schemaVersion: await schemaVersion(copy.transaction), rows, files };
  } finally {
    copy.close();
  }
}

/** Asks the database itself for its tables, so that a copy cannot miss one that is added later. */
export function tablesIn(memory: MemoryDatabase): string[] {
  return memory
    .run<{ name: string }>(`select name from sqlite_master where type = 'table' order by rowid`)
    .map(({ name }) => name)
    .filter((name) => name !== MARK_TABLE && !name.startsWith('sqlite_'));
}

/** Lists the attachments. A database with an older schema may have no table for them. */
export async function attachmentsIn(memory: MemoryDatabase): Promise<StoredFile[]> {
  return tablesIn(memory).includes('files') ? listAttachedFiles(memory.transaction.db) : [];
}

export async function countRows({ db }: Transaction, tables: string[]): Promise<RowCounts> {
  const counts: RowCounts = {};
  for (const table of tables) {
    const { rows } = await sql<{
      count: unknown;
    }>`select count(*) as count from ${sql.id(table)}`.execute(db);
    counts[table] = Number(rows[0]?.count);
  }
  return counts;
}

export function requireSameCounts(expected: RowCounts, found: RowCounts): void {
  for (const table of Object.keys({ ...expected, ...found })) {
    if (expected[table] === found[table]) continue;
    throw new SetupError(
      `The table ${table} has ${found[table] ?? 'no'} rows, but should have ${expected[table] ?? 'none'}.`,
    );
  }
}

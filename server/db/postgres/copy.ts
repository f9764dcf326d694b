import { sql } from 'kysely';
import type { Transaction } from '../database';
import { countRows, requireSameCounts, tablesIn, type Progress } from '../dump';
import { migrate, MIGRATIONS, schemaVersion } from '../migrate';
import type { Value } from '../sqljs/connection';
import { MemoryDatabase } from '../sqljs/memoryDatabase';

const PAGE_ROWS = 1_000;
const PAGE_CHARACTERS = 8_000_000;

/** Creates a new SQLite database with the same schema version as PostgreSQL's. */
export async function sqliteWithSchemaOf(postgres: Transaction): Promise<MemoryDatabase> {
  const memory = await MemoryDatabase.open();
  await migrate(memory.transaction, MIGRATIONS.slice(0, await schemaVersion(postgres)));
  return memory;
}

/** Makes each table of `memory` a copy of PostgreSQL's. */
export async function copyFromPostgres(
  postgres: Transaction,
  memory: MemoryDatabase,
  progress: Progress,
): Promise<void> {
  const counts = await countRows(postgres, tablesIn(memory));
  memory.run('pragma foreign_keys = off');
  memory.run('begin');
  for (const [table, total] of Object.entries(counts)) {
    memory.run(`delete from "${table}"`);
    let done = 0;
    for await (const page of pagesFromPostgres(postgres, table)) {
      const columns = Object.keys(page[0] ?? {});
      const insert = `insert into "${table}" ("${columns.join('", "')}") values (${columns.map(() => '?').join()})`;
      for (const row of page) memory.run(insert, Object.values(row));
      progress(table, (done += page.length), total);
    }
  }
  memory.run('commit');
  requireSameCounts(counts, await countRows(memory.transaction, tablesIn(memory)));
}

/** Makes each table of PostgreSQL a copy of `memory`'s. Both must have the same schema version. */
export async function copyToPostgres(
  memory: MemoryDatabase,
  postgres: Transaction,
  progress: Progress,
): Promise<void> {
  const { db } = postgres;
  const tables = tablesIn(memory);
  const counts = await countRows(memory.transaction, tables);
  // With every foreign key deferred, the order of tables and rows does not matter.
  await sql`set constraints all deferred`.execute(db);
  for (const [table, total] of Object.entries(counts)) {
    const name = sql.id(table);
    await sql`delete from ${name}`.execute(db);
    let done = 0;
    for (const page of pagesFromMemory(memory, table)) {
      const rows = sql`json_populate_recordset(null::${name}, ${`[${page.join()}]`})`;
      await sql`insert into ${name} select * from ${rows}`.execute(db);
      progress(table, (done += page.length), total);
    }
    await sql`analyze ${name}`.execute(db);
  }
  requireSameCounts(counts, await countRows(postgres, tables));
}

async function* pagesFromPostgres({ db }: Transaction, table: string) {
  await sql`declare copying no scroll cursor for select * from ${sql.id(table)}`.execute(db);
  for (;;) {
    const { rows } = await sql<
      Record<string, Value>
    >`fetch ${sql.lit(PAGE_ROWS)} from copying`.execute(db);
    if (rows.length === 0) break;
    yield rows;
  }
  await sql`close copying`.execute(db);
}

/** Yields the table's rows a page at a time, with each row as a JSON string. */
function* pagesFromMemory(memory: MemoryDatabase, table: string) {
  let [page, characters] = [[] as string[], 0];
  for (const row of memory.iterate(`select * from "${table}"`)) {
    const json = JSON.stringify(row);
    characters += json.length;
    if (page.push(json) < PAGE_ROWS && characters < PAGE_CHARACTERS) continue;
    yield page;
    [page, characters] = [[], 0];
  }
  if (page.length > 0) yield page;
}

import type { Compilable, CompiledQuery, Insertable } from 'kysely';
import { chunksOf } from '../base/chunks';
import type { Sql } from './database';
import type { Schema } from './schema';

export type Query<Args, Row> = (db: Sql, args: Args) => Promise<Row[]>;

const frequent = new WeakSet<CompiledQuery['queryId']>();

/** Tells whether a query was made by `compiledOnce`, and so is one of a few that run again and again. */
export function isFrequent({ queryId }: CompiledQuery): boolean {
  return frequent.has(queryId);
}

/**
 * Builds a frequent query only once, because building it takes longer than running it. Without this,
 * creating a task takes the server about half as long again. `build` gets a stand-in for each
 * argument, so it may only pass them on as values.
 */
export function compiledOnce<Args extends object, Row>(
  build: (db: Sql, args: Args) => Compilable<Row>,
): Query<Args, Row> {
  const known = new WeakMap<Sql, CompiledQuery<Row>>();
  const standIns = new Proxy({} as Args, { get: (_, name) => Symbol(name as string) });

  return async (db, args) => {
    let compiled = known.get(db);
    if (!compiled) {
      known.set(db, (compiled = build(db, standIns).compile()));
      frequent.add(compiled.queryId);
    }
    const { sql, query, queryId } = compiled;
    const parameters = compiled.parameters.map((value) =>
      typeof value === 'symbol' ? args[value.description as keyof Args] : value,
    );
    return (await db.executeQuery<Row>({ sql, query, queryId, parameters })).rows;
  };
}

export function theOne<Row>([row]: Row[]): Row {
  if (row === undefined) throw new Error('A row that must exist was not found.');
  return row;
}

/**
 * Returns a function that inserts rows, which must all have the same columns. Most commands insert
 * just one row, so that statement is compiled once.
 */
export function inserterFor<Table extends keyof Schema>(
  table: Table,
): (db: Sql, rows: Schema[Table][]) => Promise<void> {
  type Row = Schema[Table];
  const insert = (db: Sql, rows: Row[]) => db.insertInto(table).values(rows as Insertable<Row>[]);
  let insertOne: Query<Row, unknown> | undefined;

  return async (db, rows) => {
    const [first] = rows;
    if (first && rows.length === 1) {
      const columns = Object.keys(first) as (keyof Row)[];
      insertOne ??= compiledOnce((db, row: Row) =>
        insert(db, [
          Object.fromEntries(columns.map((name) => [name, row[name]])) as unknown as Row,
        ]),
      );
      await insertOne(db, first);
    } else {
      for (const chunk of chunksOf(rows)) await insert(db, chunk).execute();
    }
  };
}

import pg from 'pg';
import { onTestEnd } from './hooks.js';

let databases = 0;

/** Names a database on the one server that `scripts/test.js` starts for the whole run. */
export function postgresUrl(name) {
  if (!process.env.TEST_POSTGRES_URL)
    throw new Error(
      'This test needs PostgreSQL. Say so in its title, and use `npm run test:slow`.',
    );
  return new URL(name, process.env.TEST_POSTGRES_URL).href;
}

export async function newPostgresDatabase(options = '', onEnd = onTestEnd) {
  const name = `test${process.pid}_${++databases}`;
  await query(postgresUrl('postgres'), `create database ${name} ${options}`);
  onEnd(() => query(postgresUrl('postgres'), `drop database ${name} with (force)`));
  return postgresUrl(name);
}

export async function connect(url) {
  const client = new pg.Client(url);
  await client.connect();
  return client;
}

export async function query(url, sql) {
  const client = await connect(url);
  return (await client.query(sql).finally(() => client.end())).rows;
}

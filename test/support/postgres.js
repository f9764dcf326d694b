import pg from 'pg';
import { startPostgres } from '../../scripts/setup/postgres.js';
import { onRunEnd, onTestEnd } from './hooks.js';

let shared;
let databases = 0;

/** One server for the whole run. If it cannot start, every test that needs it fails. */
export function sharedPostgres() {
  return (shared ??= startPostgres().then((server) => {
    onRunEnd(server.remove);
    return server;
  }));
}

export async function newPostgresDatabase(options = '') {
  const server = await sharedPostgres();
  const name = `test${++databases}`;
  await query(server.urlOf('postgres'), `create database ${name} ${options}`);
  onTestEnd(() => query(server.urlOf('postgres'), `drop database ${name} with (force)`));
  return server.urlOf(name);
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

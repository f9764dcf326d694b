import fs from 'node:fs';
import { temporaryFolder } from './files.js';
import { newPostgresDatabase } from './postgres.js';
import { startServer } from './server.js';
import { personWith, team } from './team.js';

const templates = new Map();

/**
 * Starts a server that has accounts with these names, and gives it with those people. Passwords are
 * slow to hash by design, so the accounts are made once for each process, and each test gets a copy.
 */
export async function startTeam(engine, ...names) {
  const key = [engine, ...names].join();
  if (!templates.has(key)) templates.set(key, await makeTemplate(engine, names));
  return startCopy(templates.get(key));
}

export async function startCopy({ engine, settings, sessions }) {
  const copy = { DATA_DIR: temporaryFolder() };
  fs.cpSync(settings.DATA_DIR, copy.DATA_DIR, { recursive: true });
  if (settings.DATABASE_URL) {
    const template = new URL(settings.DATABASE_URL).pathname.slice(1);
    copy.DATABASE_URL = await newPostgresDatabase(`template ${template}`);
  }
  const server = await startServer(engine, copy);
  return [server, ...(await Promise.all(sessions.map((each) => personWith(server.url, each))))];
}

/** `prepare` is given the API before there is any account. */
export async function makeTemplate(engine, names, prepare) {
  const settings = { DATA_DIR: temporaryFolder((remove) => process.once('exit', remove)) };
  // This database ends with the run's PostgreSQL server.
  if (engine === 'postgres') settings.DATABASE_URL = await newPostgresDatabase('', () => {});
  const server = await startServer(engine, settings);
  await prepare?.(server.api);
  const people = await team(server.url, ...names);
  await server.stop();
  return { engine, settings, sessions: people.map(({ headers }) => headers) };
}

import { restClient } from './client.js';
import { root, temporaryFolder } from './files.js';
import { onTestEnd } from './hooks.js';
import { newPostgresDatabase } from './postgres.js';

process.env.NODE_ENV = 'production';
const { builtSite, listen, openApp, readSettings } = await import('../../dist/server/server.js');

/** Settings that name a new, empty database. */
export async function newDatabase(engine, onEnd = onTestEnd) {
  const DATA_DIR = temporaryFolder(onEnd);
  return engine === 'postgres'
    ? { DATA_DIR, DATABASE_URL: await newPostgresDatabase('', onEnd) }
    : { DATA_DIR };
}

let migrated;
let isCopied = false;

/**
 * Copying a PostgreSQL database takes half as long as migrating a new one. Copies share their
 * generated ids and keys, so a test gets only one, and any further database is new.
 */
async function unusedDatabase(engine) {
  if (engine !== 'postgres' || isCopied) return newDatabase(engine);
  isCopied = true;
  onTestEnd(() => (isCopied = false));

  const DATA_DIR = temporaryFolder();
  if (!migrated) {
    // This database ends with the run's PostgreSQL server.
    const DATABASE_URL = await newPostgresDatabase('', () => {});
    await (await startServer(engine, { DATA_DIR, DATABASE_URL })).stop();
    migrated = new URL(DATABASE_URL).pathname.slice(1);
  }
  return { DATA_DIR, DATABASE_URL: await newPostgresDatabase(`template ${migrated}`) };
}

/** Declares a suite once for each engine. */
export function describeOnEngines(title, suite) {
  for (const engine of ['embedded', 'postgres'])
    describe(`${title} (${engine})`, () => suite(engine));
}

/** The built server, in this process, on a database of its own unless `settings` name one. */
export async function startServer(engine = 'embedded', settings, onEnd = onTestEnd) {
  const env = { PORT: '0', LOG_LEVEL: 'silent', ...(settings ?? (await unusedDatabase(engine))) };
  let running, stalling;

  const server = {
    env,
    async start(release = root) {
      const app = await openApp(readSettings(env), builtSite(release));
      const handle = (...exchange) =>
        stalling ? void stalling.then(() => app.handle(...exchange)) : app.handle(...exchange);
      running = { app, listener: await listen(handle, readSettings(env)) };
      server.url = running.listener.url;
      server.api = restClient(server.url);
      env.PORT = new URL(server.url).port;
    },
    async stop() {
      const { app, listener } = running ?? {};
      running = undefined;
      app?.endStreams();
      await listener?.close();
      await app?.close();
    },
    /** Holds back every request, until the function that this returns is called. */
    stall() {
      let release;
      stalling = new Promise((resolve) => (release = resolve)).then(() => (stalling = undefined));
      return release;
    },
    doChore: (name) => running.app.doChore(name),
    restart: () => server.stop().then(() => server.start()),
  };
  onEnd(server.stop);
  await server.start();
  return server;
}

import { restClient } from './client.js';
import { root, temporaryFolder } from './files.js';
import { onTestEnd } from './hooks.js';
import { newPostgresDatabase } from './postgres.js';

process.env.NODE_ENV = 'production';
const { builtSite, listen, openApp, readSettings } = await import('../../dist/server/server.js');

/** Settings that name a new, empty database. */
export async function newDatabase(engine) {
  const DATA_DIR = temporaryFolder();
  return engine === 'postgres'
    ? { DATA_DIR, DATABASE_URL: await newPostgresDatabase() }
    : { DATA_DIR };
}

/** Declares a suite once for each engine. */
export function describeOnEngines(title, suite) {
  for (const engine of ['embedded', 'postgres'])
    describe(`${title} (${engine})`, () => suite(engine));
}

/** The built server, in this process, on a database of its own unless `settings` name one. */
export async function startServer(engine = 'embedded', settings) {
  const env = { PORT: '0', LOG_LEVEL: 'silent', ...(settings ?? (await newDatabase(engine))) };
  let running;

  const server = {
    env,
    async start(release = root) {
      const app = await openApp(readSettings(env), builtSite(release));
      running = { app, listener: await listen(app.handle, readSettings(env)) };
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
    restart: () => server.stop().then(() => server.start()),
  };
  onTestEnd(server.stop);
  await server.start();
  return server;
}

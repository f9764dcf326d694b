import path from 'node:path';
import { pathToFileURL } from 'node:url';
import webpack from 'webpack';
import devMiddleware from 'webpack-dev-middleware';
import hotMiddleware from 'webpack-hot-middleware';
import { browserConfig } from './browser.js';
import { serverConfig } from './server.js';
import { root } from './shared.js';

process.setSourceMapsEnabled(true);

const browserCompiler = webpack(browserConfig({ development: true }));
const serveBundle = devMiddleware(browserCompiler, { stats: 'errors-warnings' });
const serveUpdates = hotMiddleware(browserCompiler, { log: false });
const site = {
  root,
  entryFiles: ['main.js', 'styles.css'],
  middleware: [serveBundle, serveUpdates],
};

/** The app of the newest server build. The listener outlives it, and so keeps its connections. */
let current = Promise.resolve();
let listener;

const watcher = webpack(serverConfig({ development: true })).watch({}, (error, stats) => {
  if (error || stats.hasErrors()) console.error(error ?? stats.toString('errors-only'));
  else current = current.then((previous) => replaceApp(previous, stats));
});

async function replaceApp(previous, { hash, compilation }) {
  await previous?.close();
  try {
    const bundle = pathToFileURL(path.join(compilation.outputOptions.path, 'server.js'));
    const { openApp, listen, readSettings } = await import(`${bundle}?${hash}`);
    const settings = readSettings(process.env);
    listener ??= await listen(forwardToCurrent, settings);
    const app = await openApp(settings, site);
    console.log(`Lockstep is ${previous ? 'rebuilt' : 'running'} at ${listener.url}`);
    return app;
  } catch (error) {
    console.error(error.message);
    if (!previous) process.exit(1);
    return {
      handle: (request, response) => response.writeHead(500).end(error.message),
      close() {},
    };
  }
}

async function forwardToCurrent(request, response) {
  // An update waits for the browser's build, and the app that took the request may be closed by then.
  if (request.url.includes('.hot-update.'))
    return serveBundle(request, response, () => response.writeHead(404).end());
  (await current).handle(request, response);
}

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () =>
    watcher.close(async () => {
      await (await current)?.close();
      process.exit();
    }),
  );
}

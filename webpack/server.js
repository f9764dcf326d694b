import path from 'node:path';
import { fastSpread } from './fastSpread.js';
import { catalogueRule, cssLoader, resolve, root, typescriptRule } from './shared.js';

/**
 * Packages load from `node_modules`, but for these. Kysely's 250 files would slow down every start,
 * and the others would ask `process.env` for the mode in every hook and selector.
 */
const BUNDLED = /^(kysely|react|react-dom|react-redux|react-router|redux|@reduxjs|@lingui)(\/|$)/;

/** CommonJS packages. To import one, Node would first scan its source for the names that it exports. */
const REQUIRED =
  /^(busboy|chardet|compression|cookie|express|express-static-gzip|iconv-lite|moment-timezone|pg|pino|sql\.js|yauzl|yazl)$/;

function isExternal({ request, context }) {
  const isOwnImport = !path.relative(root, context).includes('node_modules');
  return isOwnImport && /^[@a-z]/.test(request) && !BUNDLED.test(request);
}

function asExternal({ request }) {
  return REQUIRED.test(request) ? `node-commonjs ${request}` : request;
}

export function serverConfig({ development }) {
  return {
    name: 'server',
    mode: development ? 'development' : 'production',
    context: root,
    target: 'node20.19',
    entry: {
      server: './server/app/server.ts',
      importWorker: './server/transfer/worker.ts',
      checkpointWorker: './server/db/sqljs/checkpointWorker.ts',
      backupWorker: './server/backups/backupWorker.ts',
      ...(!development && { cli: './server/cli/main.ts' }),
    },
    output: {
      path: path.join(root, development ? 'node_modules/.cache/lockstep/dev' : 'dist/server'),
      module: true,
      library: { type: 'module' },
      filename: '[name].js',
      clean: true,
    },
    experiments: { outputModule: true },
    externalsType: 'module-import',
    externals: (found, done) => done(null, isExternal(found) ? asExternal(found) : undefined),
    devtool: 'nosources-source-map',
    resolve,
    module: {
      // Each worker is an entry of its own, which the running code finds beside itself.
      parser: { javascript: { importMeta: false, url: false, worker: false } },
      rules: [
        typescriptRule({ plugins: [fastSpread] }),
        catalogueRule,
        { test: /\.css$/, ...cssLoader({ development, namesOnly: true }) },
      ],
    },
    optimization: { minimize: false },
  };
}

import fs from 'node:fs';
import path from 'node:path';
import { catalogueRule, cssLoader, resolve, root, typescriptRule } from './shared.js';

const { dependencies } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));

/** A production install has only what `dependencies` lists, so every other package is bundled. */
const externals = Object.keys(dependencies).map((name) => new RegExp(`^${name}(/|$)`));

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
    externals,
    devtool: 'nosources-source-map',
    resolve,
    module: {
      // Each worker is an entry of its own, which the running code finds beside itself.
      parser: { javascript: { importMeta: false, url: false, worker: false } },
      rules: [
        typescriptRule(),
        catalogueRule,
        { test: /\.css$/, ...cssLoader({ development, namesOnly: true }) },
      ],
    },
    optimization: { minimize: false },
  };
}

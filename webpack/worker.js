import { hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import webpack from 'webpack';
import { resolve, root, typescriptRule } from './shared.js';

/** The worker names the files of its release, so it changes, and is installed anew, when they do. */
export function workerConfig(assetNames) {
  // Nobody needs every language, so those are not fetched ahead.
  const code = assetNames.filter((name) => /^(?!language-).*\.(js|css)$/.test(name));
  const files = [
    ...code.map((name) => `/assets/${name}`),
    ...fs.readdirSync(path.join(root, 'public')).map((name) => `/${name}`),
  ].sort();
  const release = { id: hash('sha256', files.join()).slice(0, 16), files };
  return {
    mode: 'production',
    context: root,
    target: ['webworker', 'es2022'],
    entry: './client/sync/worker/serviceWorker.ts',
    output: { path: path.join(root, 'dist'), filename: 'service-worker.js' },
    resolve,
    module: { rules: [typescriptRule()] },
    optimization: { minimize: false },
    plugins: [new webpack.DefinePlugin({ RELEASE: JSON.stringify(release) })],
  };
}

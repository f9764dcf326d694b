import fs from 'node:fs';
import path from 'node:path';
import express, { type RequestHandler } from 'express';
import expressStaticGzip from 'express-static-gzip';
import { SERVICE_WORKER_PATH } from '../../client/domain/paths';

export interface StyleRule {
  css: string;
  /** The rule can apply only to a page that has all the classes of one of these lists. */
  needs: string[][];
}

/** Describes the part of a build that is sent to the browser. */
export interface Site {
  /** This is the package's folder. */
  root: string;
  /** Every page loads these scripts and styles from `/assets`. */
  entryFiles: string[];
  /** A development build has none. */
  styleRules?: StyleRule[];
  /** Serves `/assets` and the service worker. */
  middleware: RequestHandler[];
}

export function builtSite(root: string): Site {
  // Each name holds a hash of its content, so a browser never needs to ask twice.
  const assets = expressStaticGzip(path.join(root, 'dist/assets'), {
    enableBrotli: true,
    orderPreference: ['br'],
    index: false,
    serveStatic: { immutable: true, maxAge: '1y', redirect: false },
  });
  const readJson = (name: string): unknown =>
    JSON.parse(fs.readFileSync(path.join(root, 'dist', name), 'utf8'));
  const worker = fs.readFileSync(path.join(root, 'dist', SERVICE_WORKER_PATH));
  const sendWorker: RequestHandler = (_request, response) =>
    response.type('js').set('Cache-Control', 'no-cache').send(worker);
  return {
    root,
    entryFiles: readJson('entry-files.json') as string[],
    styleRules: readJson('style-rules.json') as StyleRule[],
    middleware: [express.Router().use('/assets', assets).get(SERVICE_WORKER_PATH, sendWorker)],
  };
}

/** Routes only the names that exist, so that no page request costs a look at the disk. */
export function publicFiles({ root }: Site): RequestHandler {
  const folder = path.join(root, 'public');
  const paths = fs.readdirSync(folder).map((name) => `/${name}`);
  return express.Router().get(paths, express.static(folder, { maxAge: '1h' }));
}

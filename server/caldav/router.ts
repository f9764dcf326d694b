import { isUtf8 } from 'node:buffer';
import compression from 'compression';
import express, { type Request, type RequestHandler, type Router } from 'express';
import { LIMITS } from '../../client/domain/limits';
import { CALDAV_PATH } from '../../client/domain/paths';
import { repeatEngine } from '../../client/domain/repeats/occurrences';
import { admit, identifyDevice, type Caller } from '../accounts/caller';
import type { AccountServices } from '../accounts/services';
import { noteForLog } from '../http/observe';
import { refuseCrossSite } from '../http/origins';
import { readAddress, type Address, type FileAddress } from './addresses';
import { createList, deleteList, proppatch } from './changeLists';
import { davErrorHandler, DavRefusal, notFound } from './errors';
import type { Exchange } from './exchange';
import { getTask } from './getTask';
import { deleteFile, moveFile } from './moveTask';
import { propfind } from './propfind';
import { putTask } from './putTask';
import { report } from './reports';

type Method = (exchange: Exchange, address: Address) => Promise<void>;

export const CALDAV_METHODS: Record<string, Method> = {
  GET: getTask,
  HEAD: getTask,
  PROPFIND: propfind,
  REPORT: report,
  PROPPATCH: proppatch,
  MKCALENDAR: createList,
  MKCOL: createList,
  PUT: (exchange, address) => putTask(exchange, asFile(address)),
  MOVE: (exchange, address) => moveFile(exchange, asFile(address)),
  DELETE: (exchange, address) =>
    address.kind === 'list'
      ? deleteList(exchange, address.list)
      : deleteFile(exchange, asFile(address)),
};

const HEADERS = {
  DAV: '1, 3, calendar-access, extended-mkcol',
  Allow: ['OPTIONS', ...Object.keys(CALDAV_METHODS)].join(', '),
  'Cache-Control': 'private, no-cache',
};

export function caldavRouter(services: AccountServices): Router {
  const door = express
    .Router()
    .use(admitDevice(services), ...readBody, gzipListings, answer(services), davErrorHandler);
  return express.Router().use((request, response, next) => {
    const { path, method } = request;
    const isDiscovery = path === '/' && (method === 'PROPFIND' || method === 'OPTIONS');
    if (/^\/\.well-known\/caldav\/?$/.test(path))
      response.redirect(301, services.settings.basePath + CALDAV_PATH);
    else if (isDiscovery || `${path}/`.startsWith(CALDAV_PATH)) door(request, response, next);
    else next();
  });
}

/** Identifies the caller first, so that a stranger learns nothing and their body is never read. */
function admitDevice(services: AccountServices): RequestHandler {
  return async (request, response, next) => {
    noteForLog(response, { route: CALDAV_PATH });
    response.set(HEADERS);
    if (request.method === 'OPTIONS') {
      response.status(200).end();
      return;
    }
    const visitor = await identifyDevice(services, request);
    if (visitor === 'stranger') {
      response.set('WWW-Authenticate', 'Basic realm="Lockstep", charset="UTF-8"');
      throw new DavRefusal(401, 'Sign in with your email, and an API token as the password.');
    }
    response.locals.caller = await admit(services, visitor, response);
    // A browser remembers Basic credentials, and would send them for another site too.
    if (request.get('Origin')) refuseCrossSite(services.settings, request);
    next();
  };
}

const readBody = [
  express.raw({ type: ({ method }) => method === 'PUT', limit: LIMITS.calendarFileBytes }),
  express.raw({ type: ({ method }) => method !== 'PUT', limit: LIMITS.jsonBodyBytes }),
];

const compress = compression({
  filter: ({ method }) => method === 'PROPFIND' || method === 'REPORT',
});

/** iOS offers brotli, and then cannot read it. A file stays as it is, since its ETag is of its bytes. */
const gzipListings: RequestHandler = (request, response, next) => {
  request.headers['accept-encoding'] = request.acceptsEncodings('gzip', 'identity') || 'identity';
  compress(request, response, next);
};

function answer(services: AccountServices): RequestHandler {
  return async (request, response) => {
    const [address, method] = [readAddress(request.path), CALDAV_METHODS[request.method]];
    if (!address) throw notFound();
    if (!method) throw new DavRefusal(405, `CalDAV takes ${HEADERS.Allow} here.`);
    const caller = response.locals.caller as Caller;
    await repeatEngine.load();
    await method({ services, caller, request, response, body: bodyOf(request) }, address);
  };
}

function bodyOf(request: Request): string {
  const sent = request.body instanceof Buffer ? request.body : Buffer.alloc(0);
  // Some clients fold a line in the middle of a character.
  const bytes = isUtf8(sent)
    ? sent
    : Buffer.from(sent.toString('latin1').replace(/\r?\n[ \t]/g, ''), 'latin1');
  if (!isUtf8(bytes)) throw new DavRefusal(400, 'The body is not valid UTF-8.');
  return new TextDecoder().decode(bytes);
}

function asFile(address: Address): FileAddress {
  if (address.kind === 'file') return address;
  throw new DavRefusal(405, 'Only a task can be written, moved or deleted here.');
}

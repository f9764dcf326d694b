import type { Request, RequestHandler } from 'express';
import * as v from 'valibot';
import { API_ROOT } from '../../client/domain/paths';
import { badValues, englishRefusal } from '../../client/domain/refusal';
import { parse } from '../../client/domain/values/parse';
import { Id } from '../../client/domain/values/schemas';
import {
  admit,
  identify,
  identifyByKey,
  identifyByToken,
  refuseReadOnly,
  type Caller,
} from '../accounts/caller';
import { writeAs } from '../commands/writePath';
import type { Writer } from '../commands/writer';
import { isFromListedOrigin } from '../http/cors';
import { noteForLog } from '../http/observe';
import { refuseCrossSite } from '../http/origins';
import { sendReply, type Reply } from '../http/reply';
import { readWithIndex } from '../queries/lists/indexedReads';
import { readAs } from '../queries/reader';
import type { Viewer } from '../queries/viewer';
import { isUnchanged, refuseStale } from './etags';
import { atMostOnce } from './idempotency';
import { isWrite, type Call, type Exchange, type Operation, type Params } from './operation';
import type { ApiServices } from './services';

const NO_PARAMS: Params = {
  pid: '',
  tid: '',
  sid: '',
  uid: '',
  cid: '',
  aid: '',
  iid: '',
  wid: '',
  did: '',
  via: '',
};
const PathIds = v.record(v.string(), Id);

/** Identifies the caller first, so that a stranger learns nothing and their body is never read. */
export function requireCaller(services: ApiServices, keyedPaths: string[]): RequestHandler {
  return async (request, response, next) => {
    const usual = isFromListedOrigin(services.settings, request) ? identifyByToken : identify;
    const find = keyedPaths.includes(request.path) ? identifyByKey : usual;
    response.locals.caller = await admit(services, await find(services, request), response);
    next();
  };
}

/** Carries out an operation, making its checks in the order that the API promises. */
export function perform(operation: Operation, services: ApiServices): RequestHandler {
  return async (request, response) => {
    noteForLog(response, { route: API_ROOT + operation.path });
    const caller = response.locals.caller as Caller;
    const reply = await answer(operation, { services, caller, request, response });
    if (!reply) return;
    if (reply.headers.Location)
      reply.headers.Location = services.settings.basePath + reply.headers.Location;
    if (!isUnchanged(request, reply)) {
      sendReply(response, reply);
      return;
    }
    const { 'Content-Type': _, ...headers } = reply.headers;
    response.status(304).set(headers).end();
  };
}

async function answer(operation: Operation, exchange: Exchange): Promise<Reply | undefined> {
  const { services, caller, request } = exchange;
  const { uid } = caller;
  const params = paramsOf(request);
  const findTarget = async (viewer: Viewer) =>
    operation.target && readAs(viewer, operation.target(params));

  try {
    if (
      !['GET', 'HEAD'].includes(request.method) &&
      !isFromListedOrigin(services.settings, request)
    )
      refuseCrossSite(services.settings, request);
    if (isWrite(operation)) refuseReadOnly(caller);
  } catch (refusal) {
    // The target is looked up first, because a 404 takes precedence over a 403.
    await readWithIndex(services, uid, findTarget);
    throw refusal;
  }

  if (operation.access === 'stream') {
    const target = operation.target && (await readWithIndex(services, uid, findTarget));
    return operation.handle(checkCall(operation, request, target), exchange);
  }
  if (operation.access === 'read') {
    return readWithIndex(services, uid, async (viewer) =>
      operation.handle(checkCall(operation, request, await findTarget(viewer)), viewer, exchange),
    );
  }
  const write = (writer: Writer) =>
    atMostOnce(writer, request, async () => {
      // The body can name a second project, so both are locked together, in id order.
      await writer.locks.lockFor([params, request.body]);
      const target = operation.target && (await writer.read(operation.target(params)));
      return operation.handle(checkCall(operation, request, target), writer, exchange);
    });
  // In a shared commit, a write to two projects could not lock them in order.
  const isOneProject =
    ((request.body as Partial<Params> | undefined)?.pid ?? params.pid) === params.pid;
  return writeAs(services.database, caller, write, isOneProject ? params.pid : undefined);
}

function paramsOf(request: Request): Params {
  return { ...NO_PARAMS, ...parse(PathIds, request.params) };
}

function checkCall(operation: Operation, request: Request, target: unknown): Call {
  if (operation.tagOf) refuseStale(request, operation.tagOf(target));
  return {
    params: paramsOf(request),
    target,
    query: operation.query && parse(operation.query, request.query),
    body: operation.body && parse(operation.body, jsonObjectIn(request)),
  };
}

function jsonObjectIn(request: Request): unknown {
  const body: unknown = request.body;
  const hasContent = Number(request.get('Content-Length')) > 0 || request.get('Transfer-Encoding');
  if (body === undefined && hasContent) {
    throw englishRefusal(
      415,
      'request.notJson',
      'Send the body as JSON, with "Content-Type: application/json".',
    );
  }
  if (typeof body === 'object' && body !== null && !Array.isArray(body)) return body;
  throw badValues([{ field: 'body', message: 'must be a JSON object' }]);
}

import { randomUUID } from 'node:crypto';
import type { RequestHandler, Response } from 'express';
import type { Log } from '../base/log';
import type { Metrics } from './metrics';

interface Notes {
  /** This is the route's pattern, never the address itself, which can hold what a user typed. */
  route?: string;
  error?: unknown;
}

const SOUND_ID = /^[\w-]{1,64}$/;

export function noteForLog(response: Response, notes: Notes): void {
  Object.assign(response.locals, notes);
}

/** Gives each request an id, and when it ends, one log line and one measurement. */
export function observeRequests(log: Log, metrics: Metrics | null): RequestHandler {
  return (request, response, next) => {
    const started = performance.now();
    const given = request.get('X-Request-Id') ?? '';
    const id = SOUND_ID.test(given) ? given : randomUUID();
    response.setHeader('X-Request-Id', id);

    response.on('close', () => {
      const { route = 'other', error } = response.locals as Notes;
      const labels = { method: request.method, route, status: response.statusCode };
      const ms = Math.round((performance.now() - started) * 10) / 10;
      metrics?.recordRequest(labels, ms);
      if (error === undefined) log.info({ requestId: id, ...labels, ms }, 'Request');
      else log.error({ requestId: id, ...labels, ms, error }, 'Request failed');
    });
    next();
  };
}

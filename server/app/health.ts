import type { RequestHandler } from 'express';
import { StorageError } from '../base/errors';
import { noteForLog } from '../http/observe';
import type { Services } from './services';

/** If the database hangs, the check must fail before the monitor gives up waiting. */
const DEADLINE_MS = 3_000;

export function healthCheck({ database }: Services): RequestHandler {
  return async (_request, response) => {
    noteForLog(response, { route: '/healthz' });
    await new Promise((resolve, reject) => {
      const deadline = setTimeout(() => reject(new StorageError('unavailable')), DEADLINE_MS);
      database
        .read(({ db }) => db.selectFrom('instance').select('epoch').execute())
        .then(resolve, reject)
        .finally(() => clearTimeout(deadline));
    });
    response.set('Cache-Control', 'no-store').json({ status: 'ok' });
  };
}

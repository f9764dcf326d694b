import type { RequestHandler } from 'express';
import type { Services } from '../services';

export function healthCheck({ database }: Services): RequestHandler {
  return async (_request, response) => {
    response.set('Cache-Control', 'no-store');
    await database.read(({ db }) => db.selectFrom('instance').select('epoch').execute());
    response.json({ status: 'ok' });
  };
}

import compression from 'compression';
import express, { type Express } from 'express';
import { API_ROOT } from '../../client/domain/paths';
import { Refusal } from '../../client/domain/refusal';
import { apiRouter } from '../api/router';
import { pageMiddleware } from '../render/middleware';
import type { Services } from '../services';
import { healthCheck } from './health';
import { observeRequests } from './observe';
import { problemHandler } from './problems';
import { localOnly, securityHeaders } from './security';
import { publicFiles, type Site } from './site';

export function createApp(services: Services, site: Site): Express {
  const app = express();
  app.disable('etag');
  app.disable('x-powered-by');

  app.use(observeRequests(services), securityHeaders);
  app.get('/healthz', healthCheck(services));
  app.use(localOnly);
  if (services.metrics) app.get('/metrics', services.metrics.serve);
  app.use(site.middleware, publicFiles(site));
  app.use(compression());
  app.use(API_ROOT, apiRouter(services));
  app.use(['/assets', '/data'], () => {
    throw new Refusal(404, 'There is nothing at this address.');
  });
  app.use(pageMiddleware(services, site));
  app.use(problemHandler);
  return app;
}

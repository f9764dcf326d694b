import compression from 'compression';
import express, { type Express, type RequestHandler } from 'express';
import { API_ROOT } from '../../client/domain/paths';
import { englishRefusal } from '../../client/domain/refusal';
import { findAccount } from '../accounts/accounts';
import { admit, identify } from '../accounts/caller';
import { apiRouter } from '../api/router';
import { serverRefusal } from '../base/refusals';
import { caldavRouter } from '../caldav/router';
import { observeRequests } from '../http/observe';
import { problemHandler } from '../http/problems';
import { securityHeaders } from '../http/security';
import { publicFiles, type Site } from '../http/site';
import { mcpRouter } from '../mcp/router';
import { pageMiddleware } from '../render/middleware';
import { signInRouter } from '../render/signInPages';
import { healthCheck } from './health';
import type { Services } from './services';

export function createApp(services: Services, site: Site): Express {
  const app = express();
  app.disable('etag');
  app.disable('x-powered-by');

  app.set('trust proxy', services.settings.trustedProxies);

  app.use(
    observeRequests(services.log, services.metrics),
    securityHeaders,
    withoutBasePath(services.settings.basePath),
  );
  app.get('/healthz', healthCheck(services));

  if (services.metrics) app.get('/metrics', operatorsOnly(services), services.metrics.serve);
  app.use(site.middleware, publicFiles(site));
  app.use(caldavRouter(services), mcpRouter(services));
  app.use(compression());
  app.use(API_ROOT, apiRouter(services));
  app.use(['/assets', '/data'], () => {
    throw serverRefusal(404, 'address.notFound');
  });
  app.use(signInRouter(services, site), pageMiddleware(services, site));
  app.use(problemHandler);
  return app;
}

/** A proxy may pass the base path on, or take it off. */
function withoutBasePath(basePath: string): RequestHandler {
  return (request, _response, next) => {
    const rest = request.url.slice(basePath.length);
    if (basePath && request.url.startsWith(basePath) && /^($|[/?])/.test(rest)) {
      request.url = request.originalUrl = rest.replace(/^\/?/, '/');
    }
    next();
  };
}

function operatorsOnly(services: Services): RequestHandler {
  return async (request, response, next) => {
    const visitor = await identify(services, request);
    const { uid, credential } = await admit(services, visitor, response);
    const account = await services.database.read(({ db }) => findAccount(db, 'users.uid', uid));
    if (credential && !account?.isAdmin)
      throw englishRefusal(
        403,
        'metrics.needsAdministrator',
        'Only an administrator can read the metrics.',
      );
    next();
  };
}

import express, { type Router } from 'express';
import { LIMITS } from '../../client/domain/limits';
import { MCP_PATH } from '../../client/domain/paths';
import { repeatEngine } from '../../client/domain/repeats/occurrences';
import { admit, identifyByToken, type Caller } from '../accounts/caller';
import type { AccountServices } from '../accounts/services';
import { allowListedOrigins, isFromListedOrigin } from '../http/cors';
import { noteForLog } from '../http/observe';
import { refuseCrossSite } from '../http/origins';
import type { IndexedDatabase } from '../queries/lists/indexedReads';

export function mcpRouter(services: AccountServices & IndexedDatabase): Router {
  const { settings } = services;
  return express
    .Router()
    .use(MCP_PATH, allowListedOrigins(settings))
    .all(
      MCP_PATH,
      async (request, response, next) => {
        noteForLog(response, { route: MCP_PATH });
        if (!isFromListedOrigin(settings, request)) refuseCrossSite(settings, request);
        response.locals.caller = await admit(
          services,
          await identifyByToken(services, request),
          response,
        );
        next();
      },
      express.json({ limit: LIMITS.jsonBodyBytes }),
      async (request, response) => {
        // The SDK is large, and most servers never need it.
        const [{ answerMcp }] = await Promise.all([import('./server'), repeatEngine.load()]);
        await answerMcp({ services, caller: response.locals.caller as Caller }, request, response);
      },
    );
}

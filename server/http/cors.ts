import cors from 'cors';
import type { Request, RequestHandler } from 'express';
import type { Settings } from '../base/settings';
import { isCrossSite } from './origins';

const answer = cors({
  origin: true,
  methods: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
  exposedHeaders: ['ETag', 'Location', 'Retry-After', 'Content-Disposition'],
  maxAge: 2 * 60 * 60,
});

/** Tells whether a page of a listed origin sent the request. Only a token may identify its caller. */
export function isFromListedOrigin(settings: Settings, request: Request): boolean {
  const origin = request.get('Origin');
  const isListed = settings.corsOrigins.some((each) => each === '*' || each === origin);
  return origin !== undefined && isListed && isCrossSite(settings, request);
}

export function allowListedOrigins(settings: Settings): RequestHandler {
  return (request, response, next) => {
    if (settings.corsOrigins.length > 0) response.vary('Origin');
    if (isFromListedOrigin(settings, request)) answer(request, response, next);
    else next();
  };
}

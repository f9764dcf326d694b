import type { Request, RequestHandler } from 'express';
import helmet from 'helmet';
import { Refusal } from '../../client/domain/refusal';

const LOOPBACK_HOST = /^(localhost\.?|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i;
const LOOPBACK_PEER = /^(::1$|(::ffff:)?127\.)/;
const PROXY_HEADERS = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-real-ip'];

export const securityHeaders: RequestHandler = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: ["'self'"],
      imgSrc: ["'self'", 'data:'],
      objectSrc: ["'none'"],
      baseUri: ["'none'"],
      formAction: ["'self'"],
      frameAncestors: ["'none'"],
    },
  },
  // Under `no-referrer`, browsers send `Origin: null` with our own forms.
  referrerPolicy: { policy: 'same-origin' },
  strictTransportSecurity: false,
  xFrameOptions: { action: 'deny' },
});

/**
 * There is no sign-in, so only this machine is served. The `Host` check stops a site that points
 * its own name at 127.0.0.1.
 */
export const localOnly: RequestHandler = ({ headers, socket }, _response, next) => {
  if (!LOOPBACK_HOST.test(headers.host ?? '')) {
    throw new Refusal(
      403,
      'Lockstep answers only to the host names localhost, 127.0.0.1 and [::1].',
    );
  }
  if (
    !LOOPBACK_PEER.test(socket.remoteAddress ?? '') ||
    PROXY_HEADERS.some((name) => name in headers)
  ) {
    throw new Refusal(
      403,
      'Lockstep has no sign-in, so it answers only the machine that it runs on.',
    );
  }
  next();
};

/** Browsers name the site that a request comes from. Programs name none, and are let through. */
export function isCrossSite({ headers }: Request): boolean {
  const { origin, host = '', 'sec-fetch-site': site = 'none' } = headers;
  if (site !== 'same-origin' && site !== 'none') return true;
  return origin !== undefined && origin.replace(/^https?:\/\//, '') !== host.toLowerCase();
}

export function crossSiteRefusal(): Refusal {
  return new Refusal(403, 'This request came from another site, so nothing was changed.');
}

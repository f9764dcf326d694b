import type { Request } from 'express';
import { serverRefusal } from '../base/refusals';
import { isLoopbackHost, type Settings } from '../base/settings';

const LOOPBACK_PEER = /^(::1$|(::ffff:)?127\.)/;
const PROXY_HEADER = /^(forwarded|via|x-forwarded-.*|x-real-ip)$/;

/** Returns whether the settings are meant to serve other machines. */
export function isPublic({ host = 'localhost', baseUrl = 'http://localhost' }: Settings): boolean {
  return !isLoopbackHost(host) || !isLoopbackHost(new URL(baseUrl).host);
}

/** The `Host` check stops a site that points its own name at 127.0.0.1. */
export function isFromThisMachine({ headers, socket }: Request): boolean {
  return (
    isLoopbackHost(headers.host ?? '') &&
    LOOPBACK_PEER.test(socket.remoteAddress ?? '') &&
    !Object.keys(headers).some((name) => PROXY_HEADER.test(name))
  );
}

/** Says how a request reached the server, which shows some faults of a proxy's set-up. */
export interface Arrival {
  host: string;
  isProxied: boolean;
  hasClientAddress: boolean;
  /** This is the address of a proxy that passed the request on, and is not in TRUST_PROXY. */
  untrustedProxy: string | undefined;
}

export function arrivalOf(request: Request): Arrival {
  const hasClientAddress = Boolean(request.get('X-Forwarded-For'));
  const peer = request.socket.remoteAddress?.replace(/^::ffff:/, '');
  return {
    host: request.host,
    isProxied: hasClientAddress || Boolean(request.get('X-Forwarded-Proto')),
    hasClientAddress,
    untrustedProxy: hasClientAddress && request.ips.length === 0 ? peer : undefined,
  };
}

/** Refuses a browser's request from another site. Other programs name no site, and so pass. */
export function refuseCrossSite(settings: Settings, request: Request): void {
  if (isCrossSite(settings, request)) throw serverRefusal(403, 'access.crossSite');
}

export function isCrossSite({ baseUrl }: Settings, { headers }: Request): boolean {
  const { origin, host = '', 'sec-fetch-site': site = 'none' } = headers;
  const isOwnOrigin =
    origin === undefined ||
    origin.replace(/^https?:\/\//, '') === host.toLowerCase() ||
    (baseUrl !== undefined && origin === new URL(baseUrl).origin);
  return !isOwnOrigin || (site !== 'same-origin' && site !== 'none');
}

/** Returns the address at which the sender of this request reaches the app. */
export function publicUrl({ baseUrl }: Settings, request: Request): string {
  return baseUrl ?? `${request.protocol}://${request.host}`;
}

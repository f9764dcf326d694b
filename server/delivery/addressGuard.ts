import dns, { type LookupAddress } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import * as v from 'valibot';
import { badValues, fault } from '../../client/domain/refusal';
import { because } from '../../client/domain/values/parse';

// Users choose where webhooks and ntfy messages go. Without this guard, any of them could make the
// server post to any machine in its own network.

export type Resolver = (hostname: string) => Promise<LookupAddress[]>;

export class PrivateAddress extends Error {}

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

export const TargetUrl: v.GenericSchema<string> = v.pipe(
  v.string(because('notUrl')),
  v.trim(),
  v.check(
    (text) =>
      /^https?:\/\/[^\s\0]+$/i.test(text) && (URL.parse(text)?.href.length ?? Infinity) <= 2_000,
    because('notUrl'),
  ),
  v.transform((text) => new URL(text).href),
);

function isPublicAddress(text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.process(text);
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6));
}

/** Tells a user at once of an address that is sure to be refused. A name is checked only on connecting. */
export function refusePrivateUrl(listed: string[], text: string): void {
  const url = new URL(text);
  if (
    !isListed(listed, url) &&
    (hasPrivateAddress(url) || /(^|\.)localhost\.?$/.test(url.hostname))
  )
    throw badValues([fault('url', 'privateAddress')]);
}

/**
 * Returns the look-up for one connection. The addresses that it checks are the ones connected to, so
 * a name cannot pass the check and then point somewhere else.
 */
export function guardedLookup(
  listed: string[],
  url: URL,
  resolve: Resolver = (hostname) => dns.promises.lookup(hostname, { all: true }),
): LookupFunction {
  const isAllowed = isListed(listed, url);
  const refusal = () =>
    new PrivateAddress(`${url.hostname} ${fault('url', 'privateAddress').message}`);
  // An address in digits is connected to without any look-up.
  if (!isAllowed && hasPrivateAddress(url)) throw refusal();

  return (hostname, { all }, done) => {
    resolve(hostname).then(
      (found) => {
        const [first] = found;
        if (!first || !(isAllowed || found.every(({ address }) => isPublicAddress(address))))
          done(refusal(), []);
        else if (all) done(null, found);
        else done(null, first.address, first.family);
      },
      (error: unknown) => done(error as Error, []),
    );
  };
}

function isListed(listed: string[], { hostname, port, protocol }: URL): boolean {
  const usual = protocol === 'https:' ? 443 : 80;
  return listed.includes(hostname) || listed.includes(`${hostname}:${port || usual}`);
}

function hasPrivateAddress({ hostname }: URL): boolean {
  const address = hostname.replace(/^\[|\]$/g, '');
  return isIP(address) !== 0 && !isPublicAddress(address);
}

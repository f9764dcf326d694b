import type { Request } from 'express';
import { API_ROOT } from '../../client/domain/paths';
import { serverRefusal } from '../base/refusals';
import { publicUrl } from '../http/origins';
import type { Caller } from './caller';
import { issue, revokeAll } from './credentials';
import type { AccountServices } from './services';

export const FEED_PATH = '/calendar.ics';

/** Returns the feed's address. Any earlier one stops working. */
export async function createFeed(
  { database, settings }: AccountServices,
  caller: Caller,
  request: Request,
): Promise<string> {
  refuseToken(caller);
  const key = await database.write(async ({ db }) => {
    await revokeAll(db, caller.uid, ['feed']);
    return issue(db, caller.uid, 'feed');
  });
  return `${publicUrl(settings, request)}${API_ROOT}${FEED_PATH}?key=${key}`;
}

export async function revokeFeed({ database }: AccountServices, caller: Caller): Promise<void> {
  refuseToken(caller);
  await database.write(({ db }) => revokeAll(db, caller.uid, ['feed']));
}

/** A leaked token must not be able to create a feed key, which would outlive the token. */
function refuseToken({ credential }: Caller): void {
  if (credential?.kind === 'token') throw serverRefusal(403, 'access.needsBrowser');
}

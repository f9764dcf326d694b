import type { Request, Response } from 'express';
import type { Caller } from '../accounts/caller';
import type { AccountServices } from '../accounts/services';
import { writeAs } from '../commands/writePath';
import { Writer } from '../commands/writer';
import { tagsIn } from '../http/entityTags';
import type { Viewer } from '../queries/viewer';
import { DavRefusal } from './errors';

/** Holds one request of an admitted client, with its body as text. */
export interface Exchange {
  services: AccountServices;
  caller: Caller;
  request: Request;
  response: Response;
  body: string;
}

export function readFor<Result>(
  { services, caller }: Exchange,
  work: (viewer: Viewer) => Promise<Result>,
): Promise<Result> {
  return services.database.read(({ db }) => work({ db, uid: caller.uid }));
}

export function writeFor<Result>(
  { services, caller }: Exchange,
  work: (writer: Writer) => Promise<Result>,
): Promise<Result> {
  return writeAs(services.database, caller, work);
}

/** `etag` is that of the file as it is now, and is undefined if there is none. */
export function checkPreconditions({ request }: Exchange, etag: string | undefined): void {
  if (hasTag(request, 'If-Match', etag) === false)
    throw new DavRefusal(412, 'The task has changed, or is no longer here. Fetch it again.');
  if (hasTag(request, 'If-None-Match', etag)) throw new DavRefusal(412, 'The task exists already.');
}

/** Returns undefined if the request lacks the header. Some clients leave out a tag's quotes. */
export function hasTag(
  request: Request,
  header: string,
  etag: string | undefined,
): boolean | undefined {
  const bare = (tag: string) => tag.replaceAll('"', '');
  const tags = tagsIn(request, header)?.map(bare);
  return tags && etag !== undefined && (tags.includes('*') || tags.includes(bare(etag)));
}

import type { Request } from 'express';
import type { Source } from '../../client/domain/history/entries';
import { API_ROOT, CALDAV_PATH, MCP_PATH, USER_HEADER } from '../../client/domain/paths';
import type { Credential } from './credentials';

/** The name is stored with each entry of the history. */
const NAME_PART = /^.{0,60}/su;

const DOORS: [path: string, Source][] = [
  [MCP_PATH, { id: '0mcp', name: 'an assistant' }],
  [CALDAV_PATH, { id: '0caldav', name: 'CalDAV' }],
  [API_ROOT, { id: '0api', name: 'the API' }],
];

export function isToken({ id }: Source): boolean {
  return DOORS.every(([, door]) => door.id !== id);
}

/** Names the program that sent a request. Without accounts there are no tokens, so its door stands for it. */
export function sourceOf(request: Request, credential?: Credential): Source | undefined {
  if (credential)
    return credential.kind === 'token'
      ? { id: credential.id, name: NAME_PART.exec(credential.name)?.[0] ?? '' }
      : undefined;
  const isApp = request.get(USER_HEADER) ?? request.get('Sec-Fetch-Site') === 'same-origin';
  return isApp
    ? undefined
    : DOORS.find(([path]) => request.originalUrl.toLowerCase().startsWith(path))?.[1];
}

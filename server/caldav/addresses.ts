import { CALDAV_PATH } from '../../client/domain/paths';

// All users have the same addresses, and each sees their own lists there.

export type Address =
  | { kind: 'root' | 'principal' | 'home' }
  | { kind: 'list'; list: string }
  | { kind: 'file'; list: string; name: string };

export type FileAddress = Extract<Address, { kind: 'file' }>;

export const PRINCIPAL_PATH = `${CALDAV_PATH}principal/`;
export const HOME_PATH = `${CALDAV_PATH}lists/`;

/** This keeps a name within what PostgreSQL can index. */
export const LONGEST_NAME = 500;

/** Reads a path without the base path. Each of its segments is decoded exactly once. */
export function readAddress(path: string): Address | undefined {
  const folder = path.replace(/\/?$/, '/');
  if (folder === '/' || folder === CALDAV_PATH) return { kind: 'root' };
  if (folder === PRINCIPAL_PATH) return { kind: 'principal' };
  if (!folder.startsWith(HOME_PATH)) return undefined;

  const segments = folder.slice(HOME_PATH.length).split('/').slice(0, -1).map(decoded);
  const [list, name, ...deeper] = segments;
  if (!segments.every(isName) || deeper.length > 0) return undefined;
  if (list === undefined) return { kind: 'home' };
  return name === undefined ? { kind: 'list', list } : { kind: 'file', list, name };
}

/** Reads an address as a client names it in a body or a header: whole, or relative to `from`. */
export function readHref(href: string, basePath: string, from: string): Address | undefined {
  const path = URL.parse(href.trim(), `http://localhost${from}`)?.pathname;
  return path?.startsWith(`${basePath}/`) ? readAddress(path.slice(basePath.length)) : undefined;
}

export function listHref(basePath: string, list: string): string {
  return `${basePath}${HOME_PATH}${encodeURIComponent(list)}/`;
}

export function fileHref(basePath: string, list: string, name: string): string {
  return listHref(basePath, list) + encodeURIComponent(name);
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return '';
  }
}

function isName(name: string): boolean {
  return name.length <= LONGEST_NAME && !/^\.{0,2}$|^\uFEFF|\p{Cc}/u.test(name);
}

import { STATUS_CODES } from 'node:http';
import { sendStream } from '../http/reply';
import { DavRefusal } from './errors';
import type { Exchange } from './exchange';
import type { Properties } from './properties';
import {
  childOf,
  childrenOf,
  documentStart,
  escaped,
  tagOf,
  xml,
  XML_TYPE,
  type Element,
} from './xml';

/** Names the properties that a request asks for: some by their tags, all, or only all their names. */
export type Wanted = string[] | 'all' | 'names';

/** Each is repeated for every task of a reply. */
const MOST_PROPERTIES = 200;
const LONGEST_TAG = 300;

export function wantedBy(request: Element | undefined): Wanted {
  const prop = childOf(request, 'd:prop');
  if (!prop) return childOf(request, 'd:propname') ? 'names' : 'all';
  refuseManyProperties(childrenOf(prop));
  return [...new Set(childrenOf(prop).map(tagOf))];
}

export function refuseManyProperties(properties: Element[]): void {
  const isShort = (property: Element) => tagOf(property).length <= LONGEST_TAG;
  if (properties.length <= MOST_PROPERTIES && properties.every(isShort)) return;
  throw new DavRefusal(
    413,
    `A request may name ${MOST_PROPERTIES} properties, of ${LONGEST_TAG} characters each.`,
  );
}

export function responseWith(href: string, properties: Properties, wanted: Wanted): string {
  const tags = Array.isArray(wanted)
    ? wanted
    : Object.keys(properties).filter((tag) => tag !== 'c:calendar-data');
  const found = tags.filter((tag) => properties[tag]);
  const lacking = tags.filter((tag) => !properties[tag]).map((tag) => xml(tag));
  const contents = found.map((tag) =>
    xml(tag, wanted === 'names' ? '' : (properties[tag]?.() ?? '')),
  );
  return responseFor(
    href,
    found.length > 0 || lacking.length === 0 ? propstat(200, contents) : '',
    lacking.length > 0 ? propstat(404, lacking) : '',
  );
}

export function responseFor(href: string, ...content: string[]): string {
  return `${xml('d:response', xml('d:href', escaped(href)), ...content)}\n`;
}

export function propstat(code: number, properties: string[], ...more: string[]): string {
  return xml('d:propstat', xml('d:prop', ...properties), statusLine(code), ...more);
}

export function statusLine(code: number): string {
  return xml('d:status', `HTTP/1.1 ${code} ${STATUS_CODES[code] ?? ''}`);
}

/** Sends each part as it is made, so that a long list is never held whole. */
export function sendMultistatus(
  { response }: Exchange,
  ...parts: (string | AsyncIterable<string>)[]
): Promise<void> {
  async function* whole() {
    yield `${documentStart('d:multistatus')}\n`;
    for (const part of parts) yield* typeof part === 'string' ? [part] : part;
    yield '</d:multistatus>\n';
  }
  return sendStream(whole(), response.status(207).set('Content-Type', XML_TYPE));
}

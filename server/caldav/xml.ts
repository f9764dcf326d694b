import { DOMParser, onWarningStopParsing, XMLSerializer, type Element } from '@xmldom/xmldom';
import { englishRefusal } from '../../client/domain/refusal';
import { formatCount } from '../../client/domain/values/text';
import { messageOf } from '../base/errors';
import { withoutControls } from '../icalendar/components';

// Clients choose their own prefixes, so an element is known by its namespace. Here it is named with
// the prefix of this table, as in `d:href`, or else as `{namespace}name`.

const NAMESPACES = {
  d: 'DAV:',
  c: 'urn:ietf:params:xml:ns:caldav',
  cs: 'http://calendarserver.org/ns/',
  apple: 'http://apple.com/ns/ical/',
};
const PREFIXES = new Map(Object.entries(NAMESPACES).map(([prefix, uri]) => [uri, prefix]));

export const XML_TYPE = 'application/xml; charset=utf-8';

const MOST_TAGS = 50_000;
const MOST_NAMESPACES = 1_000;

export type { Element };

/** Returns the root element, or undefined for an empty body. */
export function parseXml(text: string): Element | undefined {
  if (!text.trim()) return undefined;
  // Entities are declared there, so none can be expanded.
  if (/<!DOCTYPE/i.test(text))
    throw englishRefusal(400, 'caldav.badXml', 'The XML must not have a DOCTYPE.');
  if (text.split('<').length > MOST_TAGS || text.split('xmlns').length > MOST_NAMESPACES)
    throw englishRefusal(
      413,
      'caldav.badXml',
      `The XML is over the limit of ${formatCount(MOST_TAGS)} tags or ${formatCount(MOST_NAMESPACES)} namespaces.`,
    );
  try {
    const parser = new DOMParser({ onError: onWarningStopParsing, locator: false });
    return parser.parseFromString(text, 'application/xml').documentElement ?? undefined;
  } catch (error) {
    const cause = /"(.*)" caused/s.exec(messageOf(error))?.[1] ?? messageOf(error);
    throw englishRefusal(400, 'caldav.badXml', `The body is not valid XML: ${cause.slice(0, 200)}`);
  }
}

export function tagOf({ namespaceURI, localName }: Element): string {
  const prefix = PREFIXES.get(namespaceURI ?? '');
  return (prefix ? `${prefix}:` : `{${namespaceURI ?? ''}}`) + (localName ?? '');
}

export function childrenOf(parent: Element | undefined, tag?: string): Element[] {
  const found: Element[] = [];
  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    if (node.nodeType !== node.ELEMENT_NODE) continue;
    if (tag === undefined || tagOf(node as Element) === tag) found.push(node as Element);
  }
  return found;
}

export function childOf(parent: Element | undefined, tag: string): Element | undefined {
  return childrenOf(parent, tag)[0];
}

/** Returns the element's own text, without that of any element inside it. */
export function ownTextOf(parent: Element | undefined): string {
  let text = '';
  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE)
      text += node.nodeValue ?? '';
  }
  return text;
}

/** Returns what is inside an element, as XML that declares the namespaces that it needs. */
export function innerXmlOf(parent: Element): string {
  const parts = Array.from(parent.childNodes, (node) =>
    new XMLSerializer().serializeToString(node),
  );
  return withoutControls(parts.join(''));
}

/** Writes an element. Its content is XML already. */
export function xml(tag: string, ...content: string[]): string {
  const [, uri, local] = tag.startsWith('{') ? (/^\{(.*)\}(.*)$/s.exec(tag) ?? []) : [];
  const [start, end] = local
    ? [`${local} xmlns="${escaped(uri ?? '').replaceAll('"', '&quot;')}"`, local]
    : [tag, tag];
  const inside = content.join('');
  return inside ? `<${start}>${inside}</${end}>` : `<${start}/>`;
}

/** A parser would drop a carriage return that is not escaped. */
export function escaped(text: string): string {
  return withoutControls(
    text
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;')
      .replaceAll('\r', '&#13;'),
  );
}

export function documentStart(tag: string): string {
  const declarations = Object.entries(NAMESPACES).map(
    ([prefix, uri]) => `xmlns:${prefix}="${uri}"`,
  );
  return `<?xml version="1.0" encoding="utf-8"?>\n<${tag} ${declarations.join(' ')}>`;
}

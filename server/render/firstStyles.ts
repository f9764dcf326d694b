import type { Request } from 'express';
import type { StyleRule } from '../http/site';

// Waiting for the style sheet costs a first visit a round trip before it sees anything. So that page
// brings the rules that its own markup needs, and the whole sheet follows.

const CLASS_LIST = /(?<= class=")[^"]+/g;

/** A browser that comes from one of the app's own pages has the sheet already. */
export function mayLackStyles(request: Request): boolean {
  return (request.get('Sec-Fetch-Site') ?? 'same-origin') !== 'same-origin';
}

export function stylesFor(markup: string, rules: StyleRule[]): string {
  const used = new Set([...new Set(markup.match(CLASS_LIST))].flatMap((list) => list.split(' ')));
  return rules
    .filter(({ needs }) => needs.some((classes) => classes.every((name) => used.has(name))))
    .map(({ css }) => css)
    .join('');
}

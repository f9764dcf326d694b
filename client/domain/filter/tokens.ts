import { foldCase } from '../values/text';

export interface Token {
  /** This is the sign itself, or `term` for all that stands between two signs. */
  kind: '&' | '|' | ',' | '!' | '(' | ')' | 'term';
  text: string;
  start: number;
}

/** A sign is part of a term after a backslash or within quotes, and so is the comma before a year. */
const TOKEN = /[&|,!()]|(?=\S)(?:\\[^]|"(?:\\[^]|[^"\\])*"|,(?= ?\d{4}\b(?!-))|[^&|,()])+/g;
const NAME_PART = /\\([^])|"((?:\\[^]|[^"\\])*)"|[^]/g;

export function tokensOf(filter: string): Token[] {
  return Array.from(filter.matchAll(TOKEN), ({ 0: text, index: start }) => ({
    kind: /^[&|,!()]$/.test(text) ? (text as Token['kind']) : 'term',
    text: text.trimEnd(),
    start,
  }));
}

/** Reads a name as the pieces between its wildcards, as a condition holds them. */
export function readName(written: string): string[] {
  return unquoteName(written).map(foldCase);
}

export function unquoteName(written: string): string[] {
  const pieces: string[] = [];
  let piece = '';
  for (const [part, escaped, quoted] of written.trim().matchAll(NAME_PART)) {
    if (part === '*') pieces.push(piece);
    piece = part === '*' ? '' : piece + (escaped ?? quoted?.replace(/\\([^])/g, '$1') ?? part);
  }
  return [...pieces, piece];
}

/** Writes a name so that `readName` gives it back. */
export function writeName(name: string): string {
  return /[&|,()*"\\]|^[\s#]|\s$/.test(name) ? `"${name.replace(/["\\]/g, '\\$&')}"` : name;
}

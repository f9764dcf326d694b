import { DAY_OF_YEAR, WEEKDAY } from '../quickAdd/phrases';
import { foldCase } from '../values/text';

export interface Token {
  /** This is the sign itself, or `term` for all that stands between two signs. */
  kind: '&' | '|' | ',' | '!' | '(' | ')' | 'term';
  text: string;
  start: number;
}

/** These commas are within a date: "4 Jan, 2027" and "before: Mon, 4 Jan". Elsewhere "Mon, 4 Jan" is two days. */
const DATE_COMMA = String.raw`,(?= ?\d{4}\b(?!-))|,(?<=(?:before|after)\s*:\s*${WEEKDAY},)(?= ${DAY_OF_YEAR})`;
/** A sign is part of a term after a backslash or within quotes. */
const TOKEN = new RegExp(
  String.raw`[&|,!()]|(?=\S)(?:\\[^]|"(?:\\[^]|[^"\\])*"|${DATE_COMMA}|[^&|,()])+`,
  'gi',
);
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

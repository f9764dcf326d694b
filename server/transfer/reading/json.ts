import { messageOf } from '../../base/errors';
import { unreadable } from '../draft';

// Other apps' JSON changes from year to year, so a field that is missing or of another type is read
// as empty.

export type Json = Partial<Record<string, unknown>>;

export const LEADING_COMMENTS = /^(?:(?:\/\/|#).*\n)+/;

/** Parses either one JSON value, or one object on each line. */
export function parseJson(written: string): unknown {
  const text = written.replace(LEADING_COMMENTS, (comments) => comments.replace(/.+/g, ''));
  try {
    return JSON.parse(text);
  } catch (error) {
    const lines = text.split('\n').map((line) => line.trim().replace(/,$/, ''));
    const isWhole = (line: string) => line.startsWith('{') && line.endsWith('}');
    if (isWhole(lines.find(Boolean) ?? ''))
      return lines.flatMap((line, index) => (line ? parseLine(line, index + 1) : []));
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    throw invalid(error, position ? text.slice(0, Number(position)).split('\n').length : undefined);
  }
}

function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function objectOf(value: unknown): Json {
  return isObject(value) ? value : {};
}

export function objectsIn(value: unknown): Json[] {
  return Array.isArray(value) ? value.filter(isObject) : [];
}

export function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  if (isObject(value)) return JSON.stringify(value);
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : '';
}

export function isTrue(value: unknown): boolean {
  return /^(true|1)$/i.test(textOf(value));
}

function parseLine(line: string, number: number): unknown[] {
  try {
    return [JSON.parse(line)];
  } catch (error) {
    throw invalid(error, number);
  }
}

function invalid(error: unknown, line?: number) {
  return unreadable(
    `This is not valid JSON. ${messageOf(error).replace(/ in JSON at .*/s, '')}.`,
    line,
  );
}

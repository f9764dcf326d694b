import { messageOf } from '../../base/errors';
import { importRefusal } from '../refusals';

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
    throw invalid(error, lineOfFault(text, messageOf(error)));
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

/** Returns the objects of a list, or of an object that holds them by their ids. */
export function valuesIn(value: unknown): Json[] {
  return objectsIn(isObject(value) ? Object.values(value) : value);
}

export function sortedBy(items: unknown, key: string): Json[] {
  return valuesIn(items).sort((a, b) => Number(a[key] ?? 0) - Number(b[key] ?? 0));
}

export function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  if (isObject(value)) return JSON.stringify(value);
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : '';
}

export function isTrue(value: unknown): boolean {
  return /^(true|1)$/i.test(textOf(value));
}

/** V8 gives no position for an unexpected sign, so this finds the shortest start that has one. */
function lineOfFault(text: string, message: string): number {
  const isFaulty = (length: number) => {
    try {
      JSON.parse(text.slice(0, length));
      return false;
    } catch (error) {
      return messageOf(error).startsWith('Unexpected token');
    }
  };
  const position = /in JSON at position (\d+)|after JSON at position (\d+)/
    .exec(message)
    ?.slice(1)
    .find(Boolean);
  let [sound, faulty] = [0, position ? Number(position) : text.trimEnd().length];
  while (message.startsWith('Unexpected token') && faulty - sound > 1) {
    const middle = (sound + faulty) >> 1;
    [sound, faulty] = isFaulty(middle) ? [sound, middle] : [middle, faulty];
  }
  return text.slice(0, faulty).split('\n').length;
}

function parseLine(line: string, number: number): unknown[] {
  try {
    return [JSON.parse(line)];
  } catch (error) {
    throw invalid(error, number);
  }
}

function invalid(thrown: unknown, line?: number) {
  const error = messageOf(thrown).replace(/ in JSON at .*/s, '');
  return line
    ? importRefusal(400, 'import.badJsonLine', { line, error })
    : importRefusal(400, 'import.badJson', { error });
}

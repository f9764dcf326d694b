import { LIMITS } from '../../../client/domain/limits';

/** Removes or replaces the characters that either engine would not store unchanged. */
export function storable(text: string): string {
  return text
    .replaceAll('\0', '')
    .replace(/\p{Surrogate}/gu, '\uFFFD')
    .replace(/^\uFEFF+/, '');
}

/** Splits text into as much as fits and the rest, at a space if one is near the limit. */
export function cut(text: string, limit: number): [head: string, rest: string] {
  if (text.length <= limit) return [text, ''];
  const fitting = Array.from(text.slice(0, 2 * limit))
    .slice(0, limit)
    .join('');
  const space = fitting.lastIndexOf(' ');
  const end =
    fitting.length < text.length && space > fitting.length - 40 ? space + 1 : fitting.length;
  return [text.slice(0, end), storable(text.slice(end))];
}

export function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  for (let rest = storable(text); rest;) {
    const [head, tail] = cut(rest, LIMITS.longTextCharacters);
    pieces.push(head);
    rest = tail;
  }
  return pieces;
}

export function paragraphs(...texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join('\n\n');
}

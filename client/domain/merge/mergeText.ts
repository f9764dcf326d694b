import { withPlainLineBreaks } from '../values/text';
import { findLineEdits } from './lineEdits';

/** Both sides changed the same lines, to different ends. A side that removed them has none. */
export interface Clash {
  mine: string[];
  theirs: string[];
}

/** A merged text is made of lines on which both sides agree, and of clashes. */
export type Merged = (string | Clash)[];

/**
 * Joins two edits of one text, line by line. Only different changes to the same line clash. Lines
 * that both sides add at one place are all kept, theirs first.
 */
export function mergeText(base: string, mine: string, theirs: string): Merged {
  const lines = linesOf(base);
  const own = findLineEdits(lines, linesOf(mine));
  const other = findLineEdits(lines, linesOf(theirs));

  const parts: Merged[] = [];
  const addedAt = (index: number) => joinAdded(other.added.get(index), own.added.get(index));
  for (const [index, line] of lines.entries())
    parts.push(addedAt(index), mergeLine(line, own.changed.get(index), other.changed.get(index)));
  return joinNeighbouringClashes([...parts.flat(), ...addedAt(lines.length)]);
}

export function hasClash(merged: Merged): boolean {
  return merged.some((part) => typeof part !== 'string');
}

/** Returns the lines that a user gives up by choosing one side of every clash. */
export function linesGivenUp(merged: Merged, side: keyof Clash): Partial<Clash> {
  const loser = side === 'mine' ? 'theirs' : 'mine';
  return { [loser]: merged.flatMap((part) => (typeof part === 'string' ? [] : part[loser])) };
}

/** Writes a merged text out. A clash keeps the lines of both sides, except those `givenUp`. */
export function writeMerged(merged: Merged, givenUp: Partial<Clash> = {}): string {
  const [mine, theirs] = [new Set(givenUp.mine), new Set(givenUp.theirs)];
  const keptOf = (clash: Clash) => [
    ...clash.mine.filter((line) => !mine.has(line)),
    ...clash.theirs.filter((line) => !theirs.has(line)),
  ];
  return merged.flatMap((part) => (typeof part === 'string' ? part : keptOf(part))).join('\n');
}

function mergeLine(line: string, mine?: string[], theirs?: string[]): Merged {
  if (!mine || !theirs || mine[0] === theirs[0]) return mine ?? theirs ?? [line];
  // Writing on an empty line adds to the text, and changes nothing that it said.
  return line.trim() === '' ? joinAdded(theirs, mine) : [{ mine, theirs }];
}

/** What one side's lines hold already is not added again, so merging an edit twice does no harm. */
function joinAdded(theirs: string[] = [], mine: string[] = []): string[] {
  if (holdsInOrder(theirs, mine)) return theirs;
  return holdsInOrder(mine, theirs) ? mine : [...theirs, ...mine];
}

function holdsInOrder(lines: string[], wanted: string[]): boolean {
  let found = 0;
  for (const line of lines) if (line === wanted[found]) found++;
  return found === wanted.length;
}

function joinNeighbouringClashes(parts: Merged): Merged {
  const joined: Merged = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === 'object' && typeof last === 'object') {
      last.mine.push(...part.mine);
      last.theirs.push(...part.theirs);
    } else joined.push(part);
  }
  return joined;
}

function linesOf(text: string): string[] {
  return text === '' ? [] : withPlainLineBreaks(text).split('\n');
}

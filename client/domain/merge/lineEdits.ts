import { diffArrays } from 'diff';

/** What one person did to a text, by the index of a line in the text that they started from. */
export interface LineEdits {
  /** What each changed line became: one line, or none if it was removed. */
  changed: Map<number, string[]>;
  /** The lines that were added before that line. The text's length stands for its end. */
  added: Map<number, string[]>;
}

/** Comparing costs up to lines × differences, and both are bounded so that no text stalls a server. */
const MOST_STEPS = 2_000_000;
const MOST_DIFFERENCES = 500;
/** A reworded line is looked for among so many new ones. */
const MOST_CANDIDATES = 10;

export function findLineEdits(base: string[], edited: string[]): LineEdits {
  const edits: LineEdits = { changed: new Map(), added: new Map() };
  let index = 0;
  for (const { kept, removed, added } of findStretches(base, edited)) {
    pairLines(edits, index + kept, removed, added);
    index += kept + removed.length;
  }
  unpairMovedLines(edits, base);
  return edits;
}

/** A line that has only moved rewords no other. It would be lost with the side that loses a clash. */
function unpairMovedLines({ changed, added }: LineEdits, base: string[]): void {
  const taken = new Set(base.filter((_, index) => changed.has(index)));
  for (const [index, [line]] of changed) {
    if (!line?.trim() || !taken.has(line)) continue;
    changed.set(index, []);
    added.set(index, [...(added.get(index) ?? []), line]);
  }
}

/** So many lines stay, and then some make way for others. */
interface Stretch {
  kept: number;
  removed: string[];
  added: string[];
}

function findStretches(base: string[], edited: string[]): Stretch[] {
  const start = sharedStart(base, edited);
  const end = sharedStart(base.slice(start).reverse(), edited.slice(start).reverse());
  const [old, fresh] = [base, edited].map((lines) => lines.slice(start, lines.length - end)) as [
    string[],
    string[],
  ];
  const maxEditLength = Math.min(MOST_DIFFERENCES, MOST_STEPS / (old.length + fresh.length + 1));
  const parts = diffArrays(old, fresh, { maxEditLength });
  // Where the comparison gives up, all between the first and the last difference counts as changed.
  if (!parts) return [{ kept: start, removed: old, added: fresh }];

  let stretch: Stretch = { kept: start, removed: [], added: [] };
  const stretches = [stretch];
  for (const { added, removed, value } of parts) {
    if (added) stretch.added = stretch.added.concat(value);
    else if (removed) stretch.removed = stretch.removed.concat(value);
    else stretches.push((stretch = { kept: value.length, removed: [], added: [] }));
  }
  return stretches;
}

/** Works out which new line is a rewording of which old one, so that neighbours need not clash. */
function pairLines(edits: LineEdits, first: number, removed: string[], added: string[]): void {
  let next = 0;
  for (const [offset, line] of removed.entries()) {
    const surplus = added.length - next - (removed.length - offset);
    const reach = Math.min(Math.abs(surplus), MOST_CANDIDATES) + 1;
    const candidate = added[next];
    if (
      candidate === undefined ||
      (surplus < 0 && closest(candidate, removed, offset, reach) > 0)
    ) {
      edits.changed.set(first + offset, []);
      continue;
    }
    const skipped = surplus > 0 ? closest(line, added, next, reach) : 0;
    if (skipped > 0) edits.added.set(first + offset, added.slice(next, (next += skipped)));
    if (added[next] !== line) edits.changed.set(first + offset, added.slice(next, next + 1));
    next++;
  }
  if (next < added.length) edits.added.set(first + removed.length, added.slice(next));
}

/** Returns how far after `from` the line stands that starts and ends most like this one. */
function closest(line: string, lines: string[], from: number, reach: number): number {
  const backwards = (text: string) => text.split('').reverse();
  const scores = lines
    .slice(from, from + reach)
    .map((other) => sharedStart(line, other) + sharedStart(backwards(line), backwards(other)));
  return scores.indexOf(Math.max(...scores));
}

function sharedStart(a: ArrayLike<string>, b: ArrayLike<string>): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

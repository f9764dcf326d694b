import type { Surroundings } from './fields';
import type { Parsed } from './parse';
import { quickAddParser } from './parser';

/** Reads a changed title as quick add would, but only the phrases that the old one did not have. */
export function readNewTitle(title: string, old: string, surroundings: Surroundings): Parsed {
  const { parseQuickAdd } = quickAddParser.get();
  const rejected = [...(surroundings.rejected ?? [])];
  for (;;) {
    const parsed = parseQuickAdd(title, { ...surroundings, rejected });
    // Notes and a reminder's moment are not read here: they would replace the task's notes or date.
    const kept = parsed.taken.filter(
      ({ text, fields }) => fields.notes ?? fields.remindAt ?? hasWords(old, text),
    );
    if (kept.length === 0) return parsed;
    rejected.push(...kept.map(({ text }) => text));
  }
}

function hasWords(title: string, words: string): boolean {
  const spaced = (text: string) => ` ${text.replace(/[\s,.;:!?]+/g, ' ').trim()} `;
  return spaced(title).includes(spaced(words));
}

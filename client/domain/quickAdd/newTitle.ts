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
      ({ text, fields }) => fields.notes ?? fields.remindAt ?? old.includes(text),
    );
    if (kept.length === 0) return parsed;
    rejected.push(...kept.map(({ text }) => text));
  }
}

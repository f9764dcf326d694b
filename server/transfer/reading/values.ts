import { wordsIn } from '../../../client/domain/lists/search';
import type { Priority } from '../../../client/domain/rows';

const among = (words: string) => new Set(words.split('|').map(wordsIn));

const DONE = among(
  'yes|y|x|true|t|1|1.0|100|done|complete|completed|closed|resolved|finished|checked|✓|✔|☑|☒|✅|ja|wahr|erledigt|fertig|oui|vrai|fait|terminé|sí|verdadero|hecho|finalizada|sim|да|истина',
);
const OPEN = among(
  '|no|n|false|f|0|0.0|open|todo|to do|not done|not started|incomplete|pending|new|unchecked|needsAction|☐|nein|falsch|offen|non|faux|falso|por hacer|não|нет|ложь',
);

const PRIORITY_WORDS: [Priority | null, Set<string>][] = [
  ['urgent', among('urgent|highest|critical|blocker|p0|p1|1|1.0|a|dringend')],
  ['high', among('high|h|important|major|p2|2|2.0|b|hoch|haute|alta')],
  ['medium', among('medium|med|m|normal|p3|3|3.0|c|mittel|moyenne|media')],
  ['low', among('low|lowest|l|minor|trivial|p4|p5|4|4.0|5|d|niedrig|basse|baja')],
  [null, among('|none|no|no priority|0|n/a')],
];

/** Returns undefined for a word such as "Blocked", which says more than whether a task is done. */
export function readDone(text: string): boolean | undefined {
  const words = wordsIn(text.slice(0, 40));
  return DONE.has(words) ? true : OPEN.has(words) ? false : undefined;
}

/** Returns null for no priority, and undefined if the text is not understood. */
export function readPriority(text: string): Priority | null | undefined {
  const words = wordsIn(text.slice(0, 40));
  return /^!+$/.test(text) ? undefined : PRIORITY_WORDS.find(([, names]) => names.has(words))?.[0];
}

/** Splits a list at commas, semicolons and line breaks, except within double quotes. */
export function readList(text: string): string[] {
  const items = text.match(/ *"[^"]*(?:""[^"]*)*"(?=$|[,;\n])|[^,;\n]+/g) ?? [];
  return items
    .map((item) => item.trim())
    .map((item) => (/^".*"$/s.test(item) ? item.slice(1, -1).replaceAll('""', '"') : item))
    .filter(Boolean);
}

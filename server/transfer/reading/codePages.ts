import chardet from 'chardet';
import iconv from 'iconv-lite';

const WESTERN = 'windows-1252';
/** Maps each name that the detector gives to the code page that such files are really in. */
const LATIN_PAGES: Record<string, string> = {
  'ISO-8859-1': WESTERN,
  [WESTERN]: WESTERN,
  'ISO-8859-2': 'windows-1250',
  'windows-1250': 'windows-1250',
  'ISO-8859-9': 'windows-1254',
  'windows-1254': 'windows-1254',
};
const CLEAR_LEAD = 10;

/** The detector needs more text than a task list may have, so only its plausible guesses count. */
export function guessCodePage(sample: Buffer): string {
  const raw = sample.toString('latin1');
  const asJapanese = iconv.decode(sample, 'shift_jis').slice(0, -1);
  if (/[ぁ-ヺ]{2}/.test(asJapanese) && !asJapanese.includes('\uFFFD')) return 'Shift_JIS';

  // In Latin scripts the letters beyond ASCII stand alone, and in others they come in runs.
  const runs: string[] = raw.match(/[\x80-\xFF]+/g) ?? [];
  if (runs.join('').length < 2 * runs.length) return latinPageOf(sample);

  const words = Buffer.from((raw.match(/[\x80-\xFF][\x40-\xFF ]*/g) ?? []).join(' '), 'latin1');
  const isPlausible = (name: string) =>
    iconv.encodingExists(name) &&
    !(name in LATIN_PAGES) &&
    !/^(UTF|ASCII)/.test(name) &&
    !/[\uFFFD\uFF61-\uFF9F]/.test(iconv.decode(words, name).slice(0, -1));
  const best = chardet.analyse(words).find(({ name }) => isPlausible(name));
  const looksCyrillic = runs.every((run) => /^[\xA8\xC0-\xDF]?[\xB8\xE0-\xFF]*$/.test(run));
  return looksCyrillic && (best?.confidence ?? 0) <= 2 * CLEAR_LEAD
    ? 'windows-1251'
    : (best?.name ?? WESTERN);
}

function latinPageOf(sample: Buffer): string {
  const guesses = chardet.analyse(sample).filter(({ name }) => name in LATIN_PAGES);
  const [best] = guesses;
  const western = guesses.find(({ name }) => LATIN_PAGES[name] === WESTERN)?.confidence ?? 0;
  return best && best.confidence > western + CLEAR_LEAD
    ? (LATIN_PAGES[best.name] ?? WESTERN)
    : WESTERN;
}

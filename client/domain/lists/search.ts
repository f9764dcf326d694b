import { foldCase, normalizeText } from '../values/text';

/** These scripts put no spaces between words, so each of their characters counts as a word. */
const UNSPACED =
  '\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}';
const WORD_CHARACTER = '[\\p{L}\\p{N}\\p{M}]';
// These stay strings until needed: a phone compiles them slowly, and most pages never use them.
const TOKEN = `(?:(?=[${UNSPACED}])${WORD_CHARACTER})+|(?:(?![${UNSPACED}])${WORD_CHARACTER})+|\\p{So}`;
const STARTS_UNSPACED = `^[${UNSPACED}]`;
let patterns: { token: RegExp; startsUnspaced: RegExp } | undefined;

/** Matches only accents. Other marks, such as those of kana or of й, make a different letter. */
const ACCENTS = /(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}Е])\p{M}+|\uFE0F/gu;
const PLAIN_LETTERS: Record<string, string> = { Ø: 'O', Ł: 'L', Đ: 'D', Æ: 'AE', Œ: 'OE' };
const MAX_TERMS = 20;

/** Returns a text as it is searched: without case or accents, and with a space before each word. */
export function wordsIn(text: string): string {
  return tokensIn(text).join('');
}

/** Returns the terms that a match must hold. Each one's leading space ties it to a word's start. */
export function termsIn(query: string): string[] {
  return [...new Set(tokensIn(query))].slice(0, MAX_TERMS);
}

export function containsAll(text: string, query: string): boolean {
  const [words, terms] = [wordsIn(text), termsIn(query)];
  return terms.length > 0 && terms.every((term) => words.includes(term));
}

function tokensIn(text: string): string[] {
  if (/^[ -~\n]*$/.test(text)) {
    return (text.toUpperCase().match(/[A-Z\d]+/g) ?? []).map((word) => ` ${word}`);
  }
  const folded = foldCase(normalizeText(text, 'NFKC'))
    .normalize('NFD')
    .replace(ACCENTS, '')
    .normalize('NFC')
    .replace(/[ØŁĐÆŒ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
  patterns ??= { token: new RegExp(TOKEN, 'gu'), startsUnspaced: new RegExp(STARTS_UNSPACED, 'u') };
  const { startsUnspaced } = patterns;
  return (folded.match(patterns.token) ?? []).map(
    (token) => ` ${startsUnspaced.test(token) ? Array.from(token).join(' ') : token}`,
  );
}

/** Keeps the items that a name box offers for what was typed, with the closest first. */
export function matching<Item extends { text: string }>(items: Item[], typed: string): Item[] {
  const wanted = foldCase(typed.trim());
  if (!wanted) return items;
  const distanceOf = ({ text }: Item) => {
    const own = foldCase(text);
    return [
      own === wanted,
      own.startsWith(wanted),
      containsAll(text, typed),
      own.includes(wanted),
    ].indexOf(true);
  };
  return items
    .map((item) => ({ item, distance: distanceOf(item) }))
    .filter(({ distance }) => distance >= 0)
    .sort((a, b) => a.distance - b.distance)
    .map(({ item }) => item);
}

/** Turns the result of `wordsIn` into a key by which "Step 2" comes before "Step 10". It holds no space. */
export function alphabeticKey(words: string): string {
  const counted = (digits: string) => String(Math.min(digits.length, 99)).padStart(2, '0') + digits;
  return words.replace(/0*(\d+)/g, (_, digits: string) => counted(digits)).replaceAll(' ', '!');
}

/** `en-XA` is a pseudo-language of accented English, in which a text that is no message stands out. */
export const LANGUAGES = ['en', 'en-XA'] as const;
export type Language = (typeof LANGUAGES)[number];

/** The messages are written in English, and programs are always answered in it. */
export const ENGLISH: Language = 'en';

/** Returns the language for the first BCP 47 tag that has one, so `en-GB` gives `en`. */
export function matchLanguage(tags: readonly (string | null | undefined)[]): Language {
  const wanted = tags.flatMap((tag) => (tag ? [tag, tag.replace(/-.*/, '')] : []));
  const found = wanted.flatMap((tag) =>
    LANGUAGES.filter((language) => language.toLowerCase() === tag.toLowerCase()),
  );
  return found[0] ?? ENGLISH;
}

/** Calls `create` at most once for each language, since the formatters of `Intl` are slow to make. */
export function cachePerLanguage<T>(create: (language: Language) => T): (language: Language) => T {
  const cache: Partial<Record<Language, T>> = {};
  return (language) => (cache[language] ??= create(language));
}

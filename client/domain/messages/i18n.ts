import { I18n, type MessageDescriptor, type MessageOptions, type Messages } from '@lingui/core';
import { ENGLISH, type Language } from './languages';

/** A message with its values, as `msg` makes it. It is in no language until it is worded. */
export type Message = MessageDescriptor;

export type Values = Record<string, string | number>;

/** The values that a message takes, by name. */
export type With<Name extends string> = Record<Name, string | number>;

/** Lingui reads `\u0041` in a finished text as "A", which would change a title such as `C:\xbe`. */
class LiteralI18n extends I18n {
  override _(message: Message | string, values?: object, options?: MessageOptions): string {
    if (typeof message === 'string') return super._(message, escapeValues(values), options);
    return super._({ ...message, values: escapeValues(message.values) });
  }
}

const instances = new Map<Language, I18n>();

/** Words a message in a language. A component uses `useLingui` instead. */
export function word(language: Language, message: Message): string {
  return i18nFor(language)._(message);
}

/** Each language has an instance of its own, so that requests in different ones cannot mix. */
export function i18nFor(language: Language): I18n {
  const known = instances.get(language);
  if (known) return known;
  const i18n = new LiteralI18n({ locale: language, messages: { [language]: {} } });
  instances.set(language, i18n);
  return i18n;
}

/**
 * Loads a language's catalogue. English needs none: each message carries its English text, which so
 * arrives with the code that shows it, and stands in for a translation that is missing.
 */
export async function loadLanguage(language: Language): Promise<void> {
  const i18n = i18nFor(language);
  if (language === ENGLISH || Object.keys(i18n.messages).length > 0) return;
  const { messages } = (await import(
    /* webpackChunkName: "language-[request]" */ `../../locales/${language}.po`
  )) as { messages: Messages };
  i18n.load(language, messages);
}

function escapeValues(values: object = {}): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      typeof value === 'string' ? value.replaceAll('\\', '\\u005c') : value,
    ]),
  );
}

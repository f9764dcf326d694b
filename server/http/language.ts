import type { Request } from 'express';
import { loadLanguage } from '../../client/domain/messages/i18n';
import { matchLanguage, type Language } from '../../client/domain/messages/languages';

/** Loads the language that the user has chosen, or else the one that their browser asks for. */
export async function loadLanguageOf(request: Request, chosen?: string | null): Promise<Language> {
  const language = matchLanguage([chosen, ...request.acceptsLanguages()]);
  await loadLanguage(language);
  return language;
}

import type { Request } from 'express';
import { loadLanguage } from '../../client/domain/messages/i18n';
import { matchLanguage, type Language } from '../../client/domain/messages/languages';
import { USER_HEADER } from '../../client/domain/paths';
import type { Profile } from '../../client/domain/people/profile';

/** Loads the language that the user has chosen, or else the one that their browser asks for. */
export function loadLanguageOf(request: Request, chosen?: string | null): Promise<Language> {
  return loadFirstLanguage([chosen, ...request.acceptsLanguages()]);
}

/** Without a request, as for mail and pushes, the user's last browser stands in. */
export function loadReaderLanguage({ language, browserLanguage }: Profile): Promise<Language> {
  return loadFirstLanguage([language, browserLanguage]);
}

/** Returns a call to the API only if a tab made it. Programs are answered in English. */
export function requestIfFromTab(request: Request): Request | undefined {
  return request.get(USER_HEADER) ? request : undefined;
}

async function loadFirstLanguage(tags: (string | null | undefined)[]): Promise<Language> {
  const language = matchLanguage(tags);
  await loadLanguage(language);
  return language;
}

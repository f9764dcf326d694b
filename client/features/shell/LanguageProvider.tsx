import { I18nProvider } from '@lingui/react';
import { useEffect, type ReactNode } from 'react';
import { i18nFor, loadLanguage } from '../../domain/messages/i18n';
import { matchLanguage } from '../../domain/messages/languages';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { selectLanguage, selectProfile } from '../../store/selectors';
import { languageLoaded } from '../../store/session/session';

/** Words the page in the session's language, which follows the user's choice once its catalogue is here. */
export function LanguageProvider({ children }: { children: ReactNode }): ReactNode {
  const dispatch = useAppDispatch();
  const language = useAppSelector(selectLanguage);
  const chosen = useAppSelector((state) => selectProfile(state).language);

  useEffect(() => {
    const wanted = matchLanguage([chosen, ...navigator.languages]);
    let isWanted = true;
    loadLanguage(wanted).then(
      () => isWanted && dispatch(languageLoaded(wanted)),
      // Offline, the page stays in the language that it has.
      () => undefined,
    );
    return () => {
      isWanted = false;
    };
  }, [chosen, dispatch]);
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  return <I18nProvider i18n={i18nFor(language)}>{children}</I18nProvider>;
}

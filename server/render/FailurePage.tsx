import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Language } from '../../client/domain/messages/languages';
import { wordRefusal } from '../../client/domain/messages/wordRefusal';
import { PROJECTS_PATH } from '../../client/domain/paths';
import type { Reason } from '../../client/domain/refusal';
import { PageTitle } from '../../client/features/navigation/PageTitle';
import { ButtonLink } from '../../client/ui/Button';
import { EmptyState } from '../../client/ui/EmptyState';

/** This page shows when the app itself cannot be rendered. It hands back what was typed. */
export function FailurePage({ reason, texts }: { reason: Reason; texts: string[] }): ReactNode {
  const { t, i18n } = useLingui();
  return (
    <EmptyState
      icon="alert"
      heading={t`That did not work`}
      text={wordRefusal(reason, i18n.locale as Language)}
    >
      <PageTitle>{t`That did not work`}</PageTitle>
      {texts.map((text, index) => (
        <textarea key={index} aria-label={t`What you typed`} value={text} readOnly />
      ))}
      <ButtonLink href={PROJECTS_PATH}>
        {reason.status === 401 ? t`Sign in` : t`Back to your projects`}
      </ButtonLink>
    </EmptyState>
  );
}

export function SetupHint({ reason }: { reason: Reason }): ReactNode {
  const { t, i18n } = useLingui();
  return (
    <EmptyState
      icon="listChecks"
      heading={t`Set up Lockstep`}
      text={wordRefusal(reason, i18n.locale as Language)}
    >
      <PageTitle>{t`Set up`}</PageTitle>
    </EmptyState>
  );
}

import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { ButtonLink } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { PageTitle } from '../navigation/PageTitle';

export function UnreachablePage(): ReactNode {
  const { t } = useLingui();
  return (
    <main>
      <EmptyState
        icon="alert"
        heading={t`The server cannot be reached`}
        text={t`This browser holds no copy of your tasks. It makes one the next time that you are online.`}
      >
        <PageTitle>{t`Offline`}</PageTitle>
        <ButtonLink href={location.href}>{t`Try again`}</ButtonLink>
      </EmptyState>
    </main>
  );
}

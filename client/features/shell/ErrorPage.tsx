import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { ButtonLink } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { PageTitle } from '../navigation/PageTitle';

export function ErrorPage(): ReactNode {
  const { t } = useLingui();
  const { pathname, search } = useLocation();
  return (
    <EmptyState
      icon="alert"
      heading={t`Something went wrong`}
      text={t`This page could not be shown. Your projects and tasks are not affected.`}
    >
      <PageTitle>{t`Something went wrong`}</PageTitle>
      <ButtonLink href={pathname + search} target="_self">
        {t`Reload`}
      </ButtonLink>
    </EmptyState>
  );
}

import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { ButtonLink } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { PageTitle } from '../navigation/PageTitle';

export function ErrorPage(): ReactNode {
  const { pathname, search } = useLocation();
  return (
    <EmptyState
      icon="alert"
      heading="Something went wrong"
      text="This page could not be shown. Your projects and tasks are not affected."
    >
      <PageTitle>Something went wrong</PageTitle>
      <ButtonLink href={pathname + search} target="_self">
        Reload
      </ButtonLink>
    </EmptyState>
  );
}

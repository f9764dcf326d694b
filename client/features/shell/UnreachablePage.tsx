import type { ReactNode } from 'react';
import { ButtonLink } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { PageTitle } from '../navigation/PageTitle';

export function UnreachablePage(): ReactNode {
  return (
    <main>
      <EmptyState
        icon="alert"
        heading="The server cannot be reached"
        text="This browser holds no copy of your tasks. It makes one the next time that you are online."
      >
        <PageTitle>Offline</PageTitle>
        <ButtonLink href={location.href}>Try again</ButtonLink>
      </EmptyState>
    </main>
  );
}

import type { ReactNode } from 'react';
import { PROJECTS_PATH } from '../../domain/paths';
import { ButtonLink } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { PageTitle } from './PageTitle';

export function NotFoundPage({ subject = 'Page' }: { subject?: string }): ReactNode {
  return (
    <EmptyState
      icon="searchX"
      heading={`${subject} not found`}
      text="It may have been deleted, or the address may be mistyped."
    >
      <PageTitle>{`${subject} not found`}</PageTitle>
      <ButtonLink href={PROJECTS_PATH}>Back to your projects</ButtonLink>
    </EmptyState>
  );
}

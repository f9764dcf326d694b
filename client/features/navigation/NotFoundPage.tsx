import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { PROJECTS_PATH } from '../../domain/paths';
import { ButtonLink } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { PageTitle } from './PageTitle';

const HEADINGS = {
  project: msg`Project not found`,
  task: msg`Task not found`,
};

export function NotFoundPage({ subject }: { subject?: keyof typeof HEADINGS }): ReactNode {
  const { t } = useLingui();
  const heading = subject ? t(HEADINGS[subject]) : t`Page not found`;
  return (
    <EmptyState
      icon="searchX"
      heading={heading}
      text={t`It may have been deleted, or the address may be mistyped.`}
    >
      <PageTitle>{heading}</PageTitle>
      <ButtonLink href={PROJECTS_PATH}>{t`Back to your projects`}</ButtonLink>
    </EmptyState>
  );
}

import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { EmptyState } from '../../ui/EmptyState';

/** Stands in for what only the server can show or do. */
export function NeedsNetwork(): ReactNode {
  const { t } = useLingui();
  return (
    <EmptyState
      icon="alert"
      heading={t`This needs the network`}
      text={t`Open this page again when you are back online.`}
    />
  );
}

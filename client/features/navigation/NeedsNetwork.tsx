import type { ReactNode } from 'react';
import { EmptyState } from '../../ui/EmptyState';

/** Stands in for what only the server can show or do. */
export function NeedsNetwork(): ReactNode {
  return (
    <EmptyState
      icon="alert"
      heading="This needs the network"
      text="Open this page again when you are back online."
    />
  );
}

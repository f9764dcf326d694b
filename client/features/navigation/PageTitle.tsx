import type { ReactNode } from 'react';

/** React moves a `title` into the document's head. */
export function PageTitle({ children }: { children?: string }): ReactNode {
  return <title>{[children, 'Lockstep'].filter(Boolean).join(' · ')}</title>;
}

import type { ReactNode } from 'react';

/** A control that still holds its shown value is not sent, so it overwrites no change made elsewhere. */
export function ShownValues({ values }: { values: Record<string, string | null> }): ReactNode {
  return Object.entries(values).map(([name, value]) => (
    <input key={name} type="hidden" name={`shown.${name}`} value={value ?? ''} />
  ));
}

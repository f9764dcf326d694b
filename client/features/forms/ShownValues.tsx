import type { ReactNode } from 'react';

/**
 * Sends the values that the page showed. A control that still holds its value is then ignored, and
 * so overwrites no change made elsewhere.
 */
export function ShownValues({ values }: { values: Record<string, string | null> }): ReactNode {
  return Object.entries(values).map(([name, value]) => (
    <input key={name} type="hidden" name={`shown.${name}`} value={value ?? ''} />
  ));
}

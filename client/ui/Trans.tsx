import { Trans as LinguiTrans, type TransProps } from '@lingui/react';
import type { ReactNode } from 'react';

/**
 * The `Trans` macro compiles to this. Lingui looks for a message's tags after it has put the values in,
 * and would find them in a title such as `<b>now</b>` too. So each text goes in as an element.
 */
export function Trans({ values = {}, ...props }: TransProps): ReactNode {
  const wrapped = Object.entries(values).map(([name, value]): [string, unknown] => [
    name,
    typeof value === 'string' ? <>{value}</> : value,
  ]);
  return <LinguiTrans {...props} values={Object.fromEntries(wrapped)} />;
}

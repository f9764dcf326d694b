import type { ReactNode } from 'react';
import { entriesOf, type Options } from './address';

/** Carries the page's other options through a form that changes some. */
export function KeptOptions({
  options,
  except,
}: {
  options: Options;
  except: string[];
}): ReactNode {
  return entriesOf(options)
    .filter(([name]) => ![...except, 'rename', 'edit', 'add'].includes(name))
    .map(([name, value]) => <input key={name} type="hidden" name={name} value={value} />);
}

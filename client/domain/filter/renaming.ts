import { isEqual } from '../commands/changes';
import type { SavedFilter } from '../people/profile';
import { foldCase } from '../values/text';
import { readName, tokensOf, writeName } from './tokens';

/** Makes a saved filter follow a label or a project to its new name. It is the same object if it has no need to. */
export function followingRename(
  filter: SavedFilter,
  sign: '@' | '#',
  name: string,
  to: string,
): SavedFilter {
  const [path = '', search] = filter.path.split(/\?(.*)/);
  const query = new URLSearchParams(search);
  const before = query.toString();
  if (sign === '@' && query.get('label') === name) query.set('label', to);
  const text = query.get('filter');
  if (text) query.set('filter', renamedIn(text, sign, name, to));
  return query.toString() === before ? filter : { ...filter, path: `${path}?${query.toString()}` };
}

function renamedIn(filter: string, sign: string, name: string, to: string): string {
  return tokensOf(filter)
    .filter(({ text }) => text.replace(/^%/, '@').startsWith(sign))
    .filter(({ text }) => isEqual(readName(text.slice(1)), [foldCase(name)]))
    .reduceRight(
      (sofar, { start, text }) =>
        sofar.slice(0, start + 1) + writeName(to) + sofar.slice(start + text.length),
      filter,
    );
}

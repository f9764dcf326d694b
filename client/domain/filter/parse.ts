import { LIMITS } from '../limits';
import type { Condition } from '../lists/conditions';
import { formatCount } from '../values/text';
import type { FilterContext } from './context';
import { A_TERM, readTerm } from './readTerm';
import { tokensOf, type Token } from './tokens';

export interface Mistake {
  /** The place in the filter's text, counted in characters from 1. */
  position: number;
  expected: string;
}

export type ParsedFilter =
  { condition: Condition; mistake?: never } | { condition?: never; mistake: Mistake };

class Stop extends Error {
  readonly index: number;

  constructor(index: number, expected: string) {
    super(expected);
    this.index = index;
  }
}

/**
 * Compiles a filter, such as `(today | overdue) & #Work`. `!` binds tightest, then `&`, then `|`.
 * A comma, with which Todoist puts several lists on one page, is another `|`.
 */
export function parseFilter(filter: string, context: FilterContext): ParsedFilter {
  if (Array.from(filter).length > LIMITS.filterCharacters) {
    const expected = `the end, since a filter has at most ${formatCount(LIMITS.filterCharacters)} characters`;
    return { mistake: { position: LIMITS.filterCharacters + 1, expected } };
  }
  try {
    return { condition: conditionOf(filter, context) };
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    const position = Array.from(filter.slice(0, error.index)).length + 1;
    return { mistake: { position, expected: error.message } };
  }
}

export function describeMistake({ position, expected }: Mistake): string {
  return `has a mistake at position ${position}: expected ${expected}`;
}

function conditionOf(filter: string, context: FilterContext): Condition {
  const ahead = tokensOf(filter).reverse();
  const stop = (expected: string) => new Stop(ahead.at(-1)?.start ?? filter.length, expected);
  const take = (...kinds: Token['kind'][]) =>
    kinds.some((kind) => kind === ahead.at(-1)?.kind) ? ahead.pop() : undefined;

  function series(
    operator: 'and' | 'or',
    signs: Token['kind'][],
    part: () => Condition,
  ): Condition {
    const [first, others] = [part(), [] as Condition[]];
    while (take(...signs)) others.push(part());
    return others.length > 0 ? [operator, first, ...others] : first;
  }

  function anyOf(depth: number): Condition {
    return series('or', ['|', ','], () => series('and', ['&'], () => negated(depth)));
  }

  function negated(depth: number): Condition {
    let isNegated = false;
    while (take('!')) isNegated = !isNegated;
    const condition = ahead.at(-1)?.kind === '(' ? bracketed(depth + 1) : term();
    return isNegated ? ['not', condition] : condition;
  }

  function bracketed(depth: number): Condition {
    if (depth > LIMITS.filterDepth) throw stop(`at most ${LIMITS.filterDepth} levels of brackets`);
    take('(');
    const condition = anyOf(depth);
    if (!take(')')) throw stop('&, | or )');
    return condition;
  }

  function term(): Condition {
    const token = take('term');
    if (!token) throw stop(A_TERM);
    const read = readTerm(token.text, context);
    if (Array.isArray(read)) return read;
    throw new Stop(token.start + read.offset, read.expected);
  }

  const whole = anyOf(0);
  if (ahead.length > 0) throw stop('&, | or the end');
  return whole;
}

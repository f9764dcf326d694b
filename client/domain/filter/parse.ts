import { LIMITS } from '../limits';
import type { Condition } from '../lists/conditions';
import type { FilterContext } from './context';
import { mistakeAt, type Expected, type Mistake } from './mistakes';
import { readTerm } from './readTerm';
import { tokensOf, type Token } from './tokens';

export type ParsedFilter =
  { condition: Condition; mistake?: never } | { condition?: never; mistake: Mistake };

class Stop extends Error {
  readonly index: number;
  readonly expected: Expected;

  constructor(index: number, expected: Expected) {
    super(expected);
    this.index = index;
    this.expected = expected;
  }
}

/**
 * Compiles a filter, such as `(today | overdue) & #Work`. `!` binds tightest, then `&`, then `|`.
 * A comma, with which Todoist puts several lists on one page, is another `|`.
 */
export function parseFilter(filter: string, context: FilterContext): ParsedFilter {
  if (Array.from(filter).length > LIMITS.filterCharacters)
    return { mistake: mistakeAt(LIMITS.filterCharacters + 1, 'end', context.language) };
  try {
    return { condition: conditionOf(filter, context) };
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    const position = Array.from(filter.slice(0, error.index)).length + 1;
    return { mistake: mistakeAt(position, error.expected, context.language) };
  }
}

function conditionOf(filter: string, context: FilterContext): Condition {
  const ahead = tokensOf(filter).reverse();
  const stop = (expected: Expected) => new Stop(ahead.at(-1)?.start ?? filter.length, expected);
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
    if (depth > LIMITS.filterDepth) throw stop('fewerBrackets');
    take('(');
    const condition = anyOf(depth);
    if (!take(')')) throw stop('signOrBracket');
    return condition;
  }

  function term(): Condition {
    const token = take('term');
    if (!token) throw stop('term');
    const read = readTerm(token.text, context);
    if (Array.isArray(read)) return read;
    throw new Stop(token.start + read.offset, read.expected);
  }

  const whole = anyOf(0);
  if (ahead.length > 0) throw stop('signOrEnd');
  return whole;
}

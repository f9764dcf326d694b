import { foldCase } from '../values/text';
import { tokensOf, type Token } from './tokens';

// These functions work on a filter's text without compiling it, so they need no date parser, and
// leave the rest of the text as the user wrote it.

/** Returns the terms that every match must meet: those that `&` joins outside all brackets. */
export function requiredTerms(filter: string): string[] {
  let depth = 0;
  const outermost = tokensOf(filter).filter(({ kind }) => {
    depth += Number(kind === '(') - Number(kind === ')');
    return depth === 0;
  });
  if (outermost.some(isOr)) return [];
  return outermost
    .filter(({ kind }, index) => kind === 'term' && outermost[index - 1]?.kind !== '!')
    .map(({ text }) => text);
}

/** Puts one or more alternatives in the place of each term, with just the brackets that they need. */
export function replaceTerms(filter: string, replace: (term: string) => string[]): string {
  const tokens = tokensOf(filter);
  return findAlternatives(tokens).reduceRight((text, [first, last]) => {
    const terms = tokens.slice(first, last + 1).flatMap((each) => (isOr(each) ? [] : each.text));
    const replaced = terms.flatMap(replace);
    if (replaced.join() === terms.join()) return text;

    const distinct = [...new Map(replaced.map((term) => [foldCase(term), term])).values()];
    const isBracketed = tokens[first - 1]?.kind === '(' && tokens[last + 1]?.kind === ')';
    const spare = Number(isBracketed && terms.length > 1 && distinct.length === 1);
    const [from, to] = [tokens[first - spare], tokens[last + spare]];
    if (!from || !to) return text;
    const joined = distinct.join(' | ');
    const written = distinct.length > 1 && !isAlternative(tokens, first) ? `(${joined})` : joined;
    return text.slice(0, from.start) + written + text.slice(to.start + to.text.length);
  }, filter);
}

/** Finds each run of terms such as `a | b | c`. A term that `&` or `!` binds is a run by itself. */
function findAlternatives(tokens: Token[]): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (const [index, { kind }] of tokens.entries()) {
    if (kind !== 'term') continue;
    const run = runs.at(-1);
    const goesOn =
      run?.[1] === index - 2 &&
      isOr(tokens[index - 1]) &&
      [index - 2, index].every((each) => isAlternative(tokens, each));
    if (goesOn) run[1] = index;
    else runs.push([index, index]);
  }
  return runs;
}

function isAlternative(tokens: Token[], index: number): boolean {
  return [tokens[index - 1], tokens[index + 1]].every(
    (beside) => beside?.kind !== '&' && beside?.kind !== '!',
  );
}

function isOr(token: Token | undefined): boolean {
  return token?.kind === '|' || token?.kind === ',';
}

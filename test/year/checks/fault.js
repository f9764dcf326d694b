/** The names of the steps and checks that are switched off, to see past a known fault. */
export const WITHOUT = process.env.YEAR_WITHOUT?.split(',') ?? [];

/** The product did other than it should. Two faults with the same `check` count as the same. */
export class Fault extends Error {
  constructor(check, message) {
    super(message);
    this.check = check;
  }
}

/** Compares two lists of lines, in any order. `where` says whose they are. */
export function expectLines(check, where, actual, expected) {
  if (WITHOUT.includes(check)) return;
  const surplus = new Map();
  for (const line of actual) surplus.set(line, (surplus.get(line) ?? 0) + 1);
  for (const line of expected) surplus.set(line, (surplus.get(line) ?? 0) - 1);
  const differences = [...surplus]
    .filter(([, count]) => count !== 0)
    .map(([line, count]) => `  ${count > 0 ? 'has  ' : 'lacks'} ${line}`);
  if (differences.length > 0)
    throw new Fault(check, [`The check "${check}" failed ${where}:`, ...differences].join('\n'));
}

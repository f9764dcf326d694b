import fc from 'fast-check';

/** Thrown when there is nothing to choose from, such as a task to reopen on the first day. */
export class NoChoice extends Error {}

/** Makes choices that depend only on the seed. */
export function chanceOf(seed) {
  let [numbers, refills, ids] = [[], 0, 0];

  function below(limit) {
    if (numbers.length === 0)
      numbers = fc.sample(fc.noBias(fc.nat()), { seed: seed * 1000 + refills++, numRuns: 10_000 });
    return numbers.pop() % limit;
  }

  return {
    between: (least, most) => least + below(most - least + 1),
    oneIn: (count) => below(count) === 0,
    maybe: (value) => (below(2) === 0 ? value : null),
    newId: () => String(100 + ++ids),
    pick(list) {
      if (list.length === 0) throw new NoChoice();
      return list[below(list.length)];
    },
  };
}

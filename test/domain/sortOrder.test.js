import { expect } from 'chai';
import fc from 'fast-check';
import { generateKeyBetween } from 'fractional-indexing';
import { rankOf, sortOrderOf } from '../../client/domain/lists/sortOrder.ts';

const anyNumber = fc.oneof(
  fc.integer({ min: -(10 ** 14) + 1, max: 10 ** 14 - 1 }),
  fc.integer({ min: 80_000_000, max: 120_000_000 }),
  fc.integer({ min: 99_700_000, max: 100_300_000 }),
);

describe('the numbers by which calendar apps order tasks', () => {
  it('each stand for one valid rank, and sort as those do', () => {
    const property = fc.property(anyNumber, anyNumber, (a, b) => {
      expect(sortOrderOf(rankOf(a))).to.equal(a);
      expect(rankOf(a) < rankOf(b)).to.equal(a < b);
      expect(sortOrderOf(generateKeyBetween(rankOf(a), null))).to.be.above(a);
    });
    fc.assert(property, { seed: 1, numRuns: 2_000 });
  });

  it('never run against the order of the ranks that moves make', () => {
    const property = fc.property(
      fc.array(fc.nat(), { minLength: 100, maxLength: 200 }),
      (spots) => {
        const ranks = [];
        for (const spot of spots) {
          const at = [0, ranks.length, spot % (ranks.length + 1)][spot % 3];
          ranks.splice(at, 0, generateKeyBetween(ranks[at - 1] ?? null, ranks[at] ?? null));
        }
        const numbers = ranks.map(sortOrderOf);
        expect(numbers).to.deep.equal(numbers.toSorted((a, b) => a - b));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

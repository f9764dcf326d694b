import { expect } from 'chai';
import { derivedId } from '../../client/domain/ids.ts';

/** Each row is a seed, an id, and what the code of release d82c2f4 derives from them. */
const RELEASED = [
  ['', '', '7vg3psd32obcr5c6'],
  ['2', '10', '52uqm0sqd44foo6b'],
  ['10', '2', '1reegdfg7o4n6bqr'],
  ['4kq0v7c2m9e1t5ah', '7b3n8r6d0s2f4j1u', '3gqln47j48gho0d1'],
  ['', 'bo@example.com', '7qn2pmr326u6ken6'],
  ['', 'Grüße, 会議', '5tavq2u6n88su7rm'],
  ['', 'Done 🎉', '7v2v1eibo9e5ub8p'],
  ['7', 'Notes. '.repeat(1_000), '5bp1ababko4hi06p'],
];

describe('a derived id', () => {
  it('is the one that earlier releases derive', () => {
    for (const [seed, id, derived] of RELEASED) expect(derivedId(seed, id)).to.equal(derived);
  });
});

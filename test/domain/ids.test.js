import { expect } from 'chai';
import fc from 'fast-check';
import { derivedId, idFromBytes } from '../../client/domain/ids.ts';

describe('a derived id', () => {
  it('is the 128-bit FNV-1a hash that earlier releases derive', () => {
    const property = fc.property(fc.string(), fc.string({ unit: 'grapheme' }), (seed, id) => {
      let hash = 0x6c62272e07bb014262b821756295c58dn;
      for (const character of `${id} ${seed} ${id} ${seed}`)
        hash = BigInt.asUintN(128, (hash ^ BigInt(character.charCodeAt(0))) * (2n ** 88n + 0x13bn));
      const bytes = Uint8Array.from({ length: 16 }, (_, at) =>
        Number((hash >> BigInt(8 * at)) & 255n),
      );
      expect(derivedId(seed, id)).to.equal(idFromBytes(bytes));
    });
    fc.assert(property, { seed: 1 });
  });
});

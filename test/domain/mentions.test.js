import { expect } from 'chai';
import { isOfferedFor } from '../../client/domain/comments/mentions.ts';

describe('the members who are offered after an @', () => {
  const members = [
    { name: 'Ana', email: 'ana@corp.com' },
    { name: 'Bo Çelik', email: 'b.kaya@corp.com' },
    { name: 'Di', email: 'chief@corp.com' },
    { name: 'Ed', email: null },
  ];
  const offeredFor = (typed) =>
    members.filter((member) => isOfferedFor(member, typed)).map(({ name }) => name);

  it('fit by a word of their name or the start of their address, but not by its domain', () => {
    expect(offeredFor('c')).to.deep.equal(['Bo Çelik', 'Di']);
    expect(offeredFor('corp')).to.deep.equal([]);
    expect(offeredFor('B.K')).to.deep.equal(['Bo Çelik']);
    expect(offeredFor('ana@c')).to.deep.equal(['Ana']);
    expect(offeredFor('bo@c')).to.deep.equal([]);
    expect(offeredFor('')).to.have.length(4);
  });
});

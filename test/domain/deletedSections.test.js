import { expect } from 'chai';
import { reasonOf, workspace } from '../support/rows.js';
import { times } from '../support/waiting.js';

describe('deleted sections', () => {
  const sids = times(30, (index) => `${index}s`);
  for (const [name, order] of Object.entries({ first: sids, last: sids.toReversed() })) {
    it(`are forgotten by age, when the ${name} one is deleted first`, () => {
      const { run } = workspace(
        ['project/create', { pid: '1', name: 'Home' }],
        ...sids.map((sid) => ['section/create', { pid: '1', sid, name: sid }]),
        ...order.map((sid) => ['section/delete', { pid: '1', sid }]),
      );
      const restore = (sid) => reasonOf(() => run('section/restore', { pid: '1', sid }));
      expect(order.filter((sid) => restore(sid).status === 'accepted')).to.deep.equal(
        order.slice(9),
      );
    });
  }
});

import { expect } from 'chai';
import { describeOnEngines } from '../support/server.js';
import { startTeam } from '../support/teamServer.js';
import { times } from '../support/waiting.js';

describeOnEngines('writes that reach one project together', (engine) => {
  it('each get their own answer, whoever sends them and whichever is refused', async () => {
    const [, ana, bo, cy] = await startTeam(engine, 'ana', 'bo', 'cy');
    await ana.api.seed('1', 'Home');
    await ana.api.run(
      ['member/set', { pid: '1', email: bo.email, role: 'editor' }],
      ['member/set', { pid: '1', email: cy.email, role: 'viewer' }],
    );
    const add = ({ api }, tid) => api.post('/projects/1', { tid, descr: tid });
    for (const [round, people] of [
      [ana, ana, bo],
      [ana, bo, cy],
    ].entries()) {
      const senders = times(18, (index) => people[index % 3]);
      const replies = await Promise.all(
        senders.map((each, index) => add(each, `${round}t${index}`)),
      );
      expect(replies.map(({ status }) => status)).to.deep.equal(
        senders.map((each) => (each === cy ? 403 : 201)),
      );
    }

    const { pending, tasks } = (await ana.api.get('/projects/1')).body;
    expect([pending, tasks.length]).to.deep.equal([30, 30]);
    const { items } = (await ana.api.get('/projects/1/history')).body;
    expect(items.filter(({ actor }) => actor === bo.uid)).to.have.length(12);
  });
});

import { randomUUID } from 'node:crypto';
import { expect } from 'chai';
import { describeOnEngines, startServer } from '../support/server.js';
import { request } from '../support/client.js';
import { team } from '../support/team.js';
import { times } from '../support/waiting.js';

const occurrencesFor = async (api) => {
  const wants = [{ kind: 'occurrences', after: '' }];
  return (await api.post('/pull', { epoch: null, cursors: {}, wants })).body.occurrences.items;
};

describeOnEngines('the logbook', (engine) => {
  let api, url;
  const repeat = 'FREQ=DAILY';
  beforeEach(async () => {
    ({ api, url } = await startServer(engine));
    await api.seed('1', 'Home', ['Bins']);
    await api.patch('/projects/1/1t0', { due: '2037-01-01', repeat });
  });

  it('has an occurrence when it was ticked, but no undone one and no subtask that moved along', async () => {
    await api.post('/projects/1', { descr: 'Sort', parent: '1t0', due: '2036-12-31' });
    const at = new Date(Date.now() - 3 * 86_400_000).toISOString();
    await api.post('/commands', {
      commands: [{ id: randomUUID(), type: 'task/complete', args: { tid: '1t0' }, at }],
    });
    await api.run(
      ['task/complete', { tid: '1t0' }],
      ['task/rewind', { tid: '1t0', due: '2037-01-02', repeat }],
    );
    expect(await occurrencesFor(api)).to.deep.equal([
      { pid: '1', tid: '1t0', descr: 'Bins', due: '2037-01-01', nextDue: '2037-01-02', doneAt: at },
    ]);
    await api.run(['task/delete', { tid: '1t0' }]);
    expect(await occurrencesFor(api)).to.deep.equal([]);
  });

  it('shows nobody what was done in a project that they cannot see', async () => {
    const [ana, bo] = await team(url, 'ana', 'bo');
    await ana.api.run(
      ['task/complete', { tid: '1t0' }],
      ['project/create', { pid: '2', name: 'Shared' }],
      ['member/set', { pid: '2', email: bo.email, role: 'viewer' }],
    );
    await ana.api.run(['task/move', { tid: '1t0', pid: '2' }], ['task/complete', { tid: '1t0' }]);
    expect(await occurrencesFor(ana.api)).to.have.length(2);
    expect((await occurrencesFor(bo.api)).map(({ due }) => due)).to.deep.equal(['2037-01-02']);
  });

  it('pages through occurrences that were ticked in the same millisecond', async () => {
    const tick = (index) => ({ id: `${index}`, type: 'task/complete', args: { tid: '1t0' } });
    const commands = times(120, (index) => ({ ...tick(index), at: '2020-01-01T00:00:00.000Z' }));
    await api.post('/commands', { commands });
    const { text } = await request(`${url}/logbook`);
    const next = await request(url + /rel="next" href="([^"]+)"/.exec(text)[1]);
    expect(next.text.match(/role="checkbox"/g)).to.have.length(20);
  });

  it('pages through tasks and occurrences together, with each of them once', async () => {
    await api.run(
      ...times(70, (index) => [
        ['task/complete', { tid: '1t0' }],
        ['task/create', { pid: '1', tid: `2x${index}`, descr: 'Once', completed: true }],
      ]).flat(),
    );
    const pages = [];
    for (let path = '/logbook'; path;) {
      const { text } = await request(url + path);
      pages.push(text.match(/role="checkbox"/g).length);
      path = /rel="next" href="([^"]+)"/.exec(text)?.[1];
    }
    expect(pages).to.deep.equal([100, 40]);
  });
});

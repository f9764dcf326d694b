import { expect } from 'chai';
import { restClient } from '../support/client.js';
import { clockAt, spawnServer } from '../support/process.js';
import { httpReceiver } from '../support/receivers.js';
import { describeOnEngines, startServer } from '../support/server.js';
import { team } from '../support/team.js';

describeOnEngines('an assignment with a mention', (engine) => {
  let server, ana, bo, cy;
  const assign = (tid) => ['task/edit', { tid, assignee: bo.uid }];
  const mention = (tid, cid) => ['comment/create', { tid, cid, body: `@bo ${cid}` }];
  const newsOn = async (tid) =>
    (await bo.api.get('/notifications')).body.items
      .filter((item) => item.tid === tid)
      .map(({ kind, cid }) => `${kind}: ${cid}`);

  beforeEach(async () => {
    server = await startServer(engine);
    [ana, bo, cy] = await team(server.url, 'ana', 'bo', 'cy');
    await ana.api.seed('1', 'Home', 3);
    for (const { email } of [bo, cy])
      await ana.api.run(['member/set', { pid: '1', email, role: 'editor' }]);
  });

  it('is one notification in either order, which outlives the comment', async () => {
    const receiver = await httpReceiver();
    server.env.WEBHOOK_HOSTS = receiver.host;
    await server.restart();
    await bo.post('connectNtfy', { url: `${receiver.url}/bo` });

    await ana.api.run(assign('1t0'));
    await receiver.waitFor('/bo', 2);
    await ana.api.run(mention('1t0', '1'));
    await ana.api.run(mention('1t1', '2'), assign('1t1'));
    expect([await newsOn('1t0'), await newsOn('1t1')]).to.deep.equal([
      ['assigned: 1'],
      ['assigned: 2'],
    ]);
    expect((await receiver.waitFor('/bo', 3)).slice(1).map(({ body }) => body)).to.deep.equal([
      'ana assigned “Task 0” to you',
      '@bo 2',
    ]);

    const texts = async () =>
      (await bo.api.get('/notifications')).body.items.map(({ text }) => text);
    expect(await texts()).to.include('ana assigned “Task 0” to you, and mentioned you');

    await ana.api.run(['comment/delete', { tid: '1t0', cid: '1' }], mention('1t1', '3'));
    expect(await texts()).to.include('ana assigned “Task 0” to you');
    expect(await newsOn('1t1')).to.deep.equal(['mentioned: 3', 'assigned: 2']);
  });

  it('is two if the first was read, came from someone else, or is some minutes old', async () => {
    await ana.api.run(assign('1t0'));
    await bo.api.run(['notification/read', { upTo: 1_000 }]);
    await ana.api.run(mention('1t0', '0'), assign('1t1'), assign('1t2'));
    await cy.api.run(mention('1t1', '1'));
    await server.stop();
    const later = new Date(Date.now() + 180_000).toISOString();
    const { url } = await spawnServer({ ...server.env, ...clockAt(later) });
    await restClient(url, ana.headers).run(mention('1t2', '2'));

    for (const at of [0, 1, 2])
      expect(await newsOn(`1t${at}`)).to.deep.equal([`mentioned: ${at}`, 'assigned: null']);
  });
});

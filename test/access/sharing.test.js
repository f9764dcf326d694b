import { expect } from 'chai';
import { openStream } from '../support/events.js';
import { describeOnEngines } from '../support/server.js';
import { makeTemplate, startCopy } from '../support/teamServer.js';
import { eventually } from '../support/waiting.js';

describeOnEngines('sharing', (engine) => {
  let template, url, ana, bo;
  beforeEach(async () => {
    template ??= await makeTemplate(engine, ['ana', 'bo'], (api) =>
      api.seed('1', 'Private', ['Secret']),
    );
    [{ url }, ana, bo] = await startCopy(template);
  });
  const share = (role) => ana.api.post('/projects/1/members', { email: 'BO@example.com', role });

  it('gives the first account all data, and an account with no projects nothing', async () => {
    await ana.api.patch('/projects/1/1t0', { due: '2020-01-01', labels: ['Secret'] });
    for (const path of ['/tasks?q=secret', '/tasks?pid=1', '/tasks?label=Secret']) {
      expect((await ana.api.get(path)).body.items).to.have.length(1);
      expect((await bo.api.get(path)).body.items).to.deep.equal([]);
    }
    expect((await bo.page('/today')).text).not.to.match(/Secret|Private/);
  });

  it('gives no way in through the ids of another project', async () => {
    await ana.api.post('/projects/1/sections', { sid: '5', name: 'Secret' });
    await bo.api.seed('2', 'Mine', ['Own']);
    for (const [field, real] of Object.entries({
      pid: '1',
      parent: '1t0',
      section: '5',
      assignee: ana.uid,
    })) {
      const [found, invented] = await Promise.all(
        [real, '777'].map((id) => bo.api.patch('/projects/2/2t0', { [field]: id })),
      );
      expect(found.status, field).to.be.oneOf([400, 404]);
      expect(found.body, field).to.deep.equal(invented.body);
    }
    await bo.api.run(['task/move', { tid: '2t0', after: '1t0' }]);
    expect([await ana.api.titles('1'), await bo.api.titles('2')]).to.deep.equal([
      ['Secret'],
      ['Own'],
    ]);
  });

  it('keeps command ids and idempotency keys apart by user', async () => {
    const [key, commands] = [
      { 'Idempotency-Key': 'k' },
      [{ id: 'c', type: 'task/complete', args: { tid: '1t0' } }],
    ];
    await ana.api.post('/commands', { commands });
    await ana.api.post('/projects/1', { descr: 'x' }, key);
    expect((await bo.api.post('/commands', { commands })).body.results[0].error.status).to.equal(
      404,
    );
    expect((await bo.api.post('/projects/1', { descr: 'x' }, key)).status).to.equal(404);
  });

  it('always keeps an owner, also when two leave at once', async () => {
    expect((await ana.api.delete(`/projects/1/members/${ana.uid}`)).status).to.equal(409);
    expect(
      (await ana.api.post('/projects/1/members', { email: ana.email, role: 'editor' })).status,
    ).to.equal(409);
    expect([(await share('viewer')).status, (await share('owner')).status]).to.deep.equal([
      201, 200,
    ]);
    const replies = await Promise.all(
      [ana, bo].map(({ api, uid }) => api.delete(`/projects/1/members/${uid}`)),
    );
    expect(replies.map(({ status }) => status)).to.have.members([200, 409]);
  });

  it('unassigns a task whose assignee leaves, or that moves away from them', async () => {
    await share('viewer');
    await ana.api.seed('2', 'Other');
    await ana.api.post('/projects/1', { tid: '3', descr: 'x', assignee: bo.uid });
    const { body } = await ana.api.patch('/projects/1/1t0', { assignee: bo.uid });
    expect((await bo.api.get(`/tasks?assignee=${bo.uid}`)).body.items).to.have.length(2);
    expect((await ana.api.put('/projects/1/1t0', { ...body, pid: '2' })).body.assignee).to.equal(
      null,
    );
    await bo.api.delete(`/projects/1/members/${bo.uid}`);
    expect((await ana.api.get('/projects/1/3')).body.assignee).to.equal(null);
  });

  it('tells a stream of a grant and of a removal, and of nothing after it', async () => {
    const { events } = await openStream(url, { headers: bo.headers });
    const sees = (pids) =>
      eventually(() => expect(Object.keys(events.at(-1).seqs)).to.deep.equal(pids));
    await sees([]);
    await share('editor');
    await sees(['1']);
    await ana.api.delete(`/projects/1/members/${bo.uid}`);
    await sees([]);
    await ana.api.patch('/projects/1/1t0', { descr: 'Later' });
    await bo.api.seed('2', 'Mine');
    await sees(['2']);
    expect(events.at(-1).pids).to.deep.equal(['2']);
  });

  it('never acts for another user than the one that a tab names', async () => {
    expect(
      (await bo.api.post('/projects', { name: 'x' }, { 'Lockstep-User': ana.uid })).status,
    ).to.equal(401);
  });
});

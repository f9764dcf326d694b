import { expect } from 'chai';
import { request } from '../support/client.js';
import { expectNotices, lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';
import { times } from '../support/waiting.js';

describeOnEngines('a late text', (engine) => {
  let ana, bo, cy, server;
  beforeEach(async () => ({ ana, bo, cy, server } = await lateTeam(engine)));

  const allOf = async ({ api }) => (await api.get('/export')).text;
  const labelsOf = async (path) => (await ana.api.get(`/projects/${path}`)).body.labels;

  function writeSecrets(device, tid) {
    device.does('task/edit', { tid, descr: 'Secret title' });
    device.does('task/edit', { tid, notes: 'Secret notes' });
    device.does('task/label', { tid, add: 'Secret' });
    device.does('comment/create', { tid, cid: `7${tid}`, body: 'Secret comment' });
    device.does('task/edit', { tid, priority: 'high' });
  }

  it('does not follow its task to people whom the user did not see', async () => {
    const [device, page] = [await ana.device(), await ana.oldPage('/tasks/2t0')];
    writeSecrets(device, '2t0');
    await ana.api.run(['task/move', { tid: '2t0', pid: '1' }]);

    await expectNotices(device, ...times(4, () => /other people can read/));
    const posted = await page.submit(['comment/create'], { 'text.body': 'Secret words' });
    expect([posted.status, posted.text.includes('Secret words')]).to.deep.equal([409, true]);

    const form = new FormData();
    for (const [name, value] of page.fieldsOf(['multipart'])) form.set(name, value);
    form.set('file', new File(['Text'], 'Secret.txt'));
    const body = new Response(form);
    const headers = { ...ana.headers, 'Content-Type': body.headers.get('Content-Type') };
    const upload = { method: 'POST', headers, body: Buffer.from(await body.arrayBuffer()) };
    expect((await request(`${server.url}/tasks/2t0`, upload)).status).to.equal(409);

    expect(await allOf(bo))
      .to.include('"priority":"high"')
      .and.not.include('Secret');
  });

  it('follows its task to fewer readers, and stays in a project that gains one', async () => {
    const device = await ana.device();
    for (const tid of ['1t0', '1t1']) writeSecrets(device, tid);
    await ana.api.run(
      ['task/move', { tid: '1t0', pid: '2' }],
      ['member/set', { pid: '1', email: cy.email, role: 'viewer' }],
    );
    await expectNotices(device);
    expect([await labelsOf('2/1t0'), await labelsOf('1/1t1')]).to.deep.equal([
      ['Secret'],
      ['Secret'],
    ]);
  });

  it('is not brought back by an undo for readers who came after it was removed', async () => {
    await ana.api.run(
      ['task/edit', { tid: '2t0', notes: 'Secret notes' }],
      ['comment/create', { tid: '2t1', cid: '70', body: 'Secret comment' }],
    );
    const device = await ana.device();
    device.does('comment/delete', { tid: '2t1', cid: '70' });
    device.does('task/edit', { tid: '2t0', notes: '' });
    await device.sync();
    await ana.api.run(
      ['task/move', { tid: '2t0', pid: '1' }],
      ['member/set', { pid: '2', email: cy.email, role: 'viewer' }],
    );
    await device.sync();
    device.undo();
    device.undo();
    await expectNotices(device, /Cannot undo.*other people/, /shared with someone else/);
    expect((await allOf(bo)) + (await allOf(cy))).not.to.include('Secret');
  });

  it('deletes no comment that has been rewritten since', async () => {
    await ana.api.run(['comment/create', { tid: '1t0', cid: '70', body: 'Draft' }]);
    const [device, page] = [await ana.device(), await ana.oldPage('/projects/1/1t0')];
    device.does('comment/delete', { tid: '1t0', cid: '70' });
    await ana.api.run(['comment/edit', { tid: '1t0', cid: '70', body: 'Final' }]);
    await expectNotices(device, /Deleted a comment/);
    expect((await page.submit(['comment/delete'])).status).to.equal(409);
    expect(await allOf(ana)).to.include('Final');
  });

  it('renames or deletes a label only in the projects where the user meant it', async () => {
    await ana.api.run(...['2t0', '2t1'].map((tid) => ['task/label', { tid, add: 'later' }]));
    const [device, page] = [await ana.device(), await ana.oldPage('/tasks?label=later')];
    device.does('label/rename', { name: 'later', to: 'secret' });
    await bo.api.seed('3', 'Theirs', 1);
    await bo.api.run(
      ['task/label', { tid: '3t0', add: 'later' }],
      ['member/set', { pid: '3', email: ana.email, role: 'editor' }],
    );
    await ana.api.run(['task/move', { tid: '2t1', pid: '1' }]);

    await expectNotices(device);
    expect((await page.submit(['label/delete'])).status).to.equal(404);
    expect(await Promise.all(['2/2t0', '1/2t1', '3/3t0'].map(labelsOf))).to.deep.equal([
      ['secret'],
      ['later'],
      ['later'],
    ]);
    device.undo();
    await expectNotices(device);
    expect(await labelsOf('2/2t0')).to.deep.equal(['later']);
  });
});

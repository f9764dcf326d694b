import { expect } from 'chai';
import { expectNotices, lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';
import { eventually } from '../support/waiting.js';
import { readEverything } from '../release/recording/sample.js';

describeOnEngines('a task that moves to another project', (engine) => {
  let ana, bo, server;
  beforeEach(async () => ({ ana, bo, server } = await lateTeam(engine)));

  /** All that a user can read, through REST, a pull from the start, search and pages. */
  async function allSeenBy({ api, page }) {
    const { epoch, pids } = (await api.post('/pull', { epoch: null, cursors: {}, wants: [] })).body;
    const cursors = Object.fromEntries(pids.map((pid) => [pid, 0]));
    const wants = pids.map((pid) => ({ kind: 'history', pid, before: '', isBrief: false }));
    const replies = await Promise.all([
      api.post('/pull', { epoch, cursors, wants }),
      ...['/tasks?q=secret', '/export', '/projects/1/2t0/history'].map((path) => api.get(path)),
      ...['/trash', '/notifications', '/projects/1/2t0', '/projects/history/1'].map(page),
    ]);
    return JSON.stringify(await readEverything(api)) + replies.map(({ text }) => text).join();
  }

  const addSecrets = [
    ['section/create', { pid: '2', sid: '5secret', name: 'Secret section' }],
    ['task/move', { tid: '2t0', section: '5secret' }],
    ['task/edit', { tid: '2t0', notes: 'Secret notes', labels: ['secret', 'kept'] }],
    ['task/edit', { tid: '2t0', notes: '' }],
    ['task/create', { pid: '2', tid: '6', parent: '2t0', descr: 'Kept part', labels: ['secret'] }],
    ['task/create', { pid: '2', tid: '7secret', parent: '6', descr: 'Secret part' }],
    ['task/create', { pid: '2', tid: '8secret', parent: '7secret', descr: 'Secret detail' }],
    ['comment/create', { tid: '2t0', cid: '9secret', body: 'Secret comment' }],
  ];
  const removals = [
    ['comment/delete', { tid: '2t0', cid: '9secret' }],
    ['task/delete', { tid: '7secret' }],
    ['label/delete', { name: 'secret' }],
    ['section/delete', { pid: '2', sid: '5secret' }],
  ];

  it('takes along nothing that was removed from it', async () => {
    await ana.api.run(...addSecrets, ...removals, ['task/move', { tid: '2t0', pid: '1' }]);
    const seen = await allSeenBy(bo);
    expect(seen).to.include('Kept part');
    expect(seen.replaceAll('q=secret', '').match(/.{0,60}secret.{0,60}/gi)).to.equal(null);
    expect((await bo.api.post('/trash/tasks/7secret/restore')).status).to.equal(404);

    expect((await ana.api.get('/trash')).body).to.have.length(1);
    const { body } = await ana.api.post('/trash/tasks/7secret/restore');
    expect(body).to.include({ pid: '2', parent: null });
    expect((await ana.api.get('/projects/2/8secret')).body.parent).to.equal('7secret');
  });

  it('does not say which section or parent it had there', async () => {
    await ana.api.run(
      ['section/create', { pid: '2', sid: '5secret', name: 'Health' }],
      ['task/create', { pid: '2', tid: '6secret', section: '5secret', descr: 'Parent' }],
      ['task/move', { tid: '2t0', parent: '6secret' }],
      ['task/move', { tid: '2t0', pid: '1' }],
    );
    expect((await allSeenBy(bo)).replaceAll('q=secret', '')).not.to.match(/secret/i);
  });

  it('gets all of it back when the move and the removals are undone', async () => {
    await ana.api.run(...addSecrets);
    const device = await ana.device();
    for (const step of [...removals, ['task/move', { tid: '2t0', pid: '1' }]]) device.does(...step);
    for (let undone = 0; undone <= removals.length; undone++) {
      await expectNotices(device);
      device.undo();
    }
    await expectNotices(device);
    const { body } = await ana.api.get('/projects/2/2t0');
    expect(body).to.deep.include({ section: '5secret', labels: ['secret', 'kept'] });
    expect(device.task('7secret')).to.include({ parent: '6', section: '5secret', deletedAt: null });
    expect(device.task('6')).to.deep.include({ subtasks: 1, labels: ['secret'] });
    expect((await ana.api.get('/projects/2/2t0/comments')).text).to.include('Secret comment');
  });

  it('leaves a line in the old history, which names the target only to its members', async () => {
    await bo.api.run(
      ['task/create', { pid: '1', tid: '5', parent: '1t0', descr: 'Part' }],
      ['task/move', { tid: '1t0', pid: `0inbox${bo.uid}` }],
      ['task/edit', { tid: '1t0', descr: 'Secret' }],
    );
    const latest = async ({ api }) => (await api.get('/projects/1/history')).body.items[0].text;
    expect(await latest(ana)).to.equal('bo moved “Plan” from “Team” to another project');
    expect(await latest(bo)).to.equal('bo moved “Plan” from “Team” to “Inbox”');
    expect((await allSeenBy(ana)).replaceAll('q=secret', '')).not.to.include(`0inbox${bo.uid}`);

    await bo.api.run(['task/delete', { tid: '1t0' }], ['task/purge', { tid: '1t0' }]);
    expect((await ana.page('/projects/history/1')).text).to.include('bo moved “Plan”');
  });

  it('no longer reminds or notifies those who cannot see it', async () => {
    await ana.api.run(['task/edit', { tid: '1t0', assignee: bo.uid }]);
    for (const { api } of [ana, bo]) await api.run(['reminder/set', { tid: '1t0', minutes: 0 }]);
    await ana.api.run(
      ['task/move', { tid: '1t0', pid: '2' }],
      ['task/edit', { tid: '1t0', descr: 'Secret', due: '2020-01-01' }],
      ['comment/create', { tid: '1t0', cid: '70', body: 'Secret, @bo' }],
    );
    await server.restart();
    await eventually(async () =>
      expect((await ana.api.get('/notifications')).text).to.include('Reminder: “Secret”'),
    );
    expect((await allSeenBy(bo)).replaceAll('q=secret', '')).not.to.match(/secret/i);
  });
});

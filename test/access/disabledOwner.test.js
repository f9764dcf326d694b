import { expect } from 'chai';
import { stateIn } from '../support/client.js';
import { lateTeam } from '../support/lateTeam.js';
import { runCli } from '../support/process.js';
import { describeOnEngines } from '../support/server.js';

describeOnEngines('disabling a member', (engine) => {
  let ana, bo, cy, server;
  beforeEach(async () => {
    ({ ana, bo, cy, server } = await lateTeam(engine));
    await bo.api.seed('3', 'Garden', ['Dig']);
    await bo.api.seed('4', 'Letters');
    await bo.api.run(['member/set', { pid: '3', email: cy.email, role: 'editor' }]);
  });

  const feedback = async (reply) => stateIn((await reply).text).account.feedback.text;
  const statusOf = async ({ api }, type, args) =>
    (await api.post('/commands', { commands: [{ id: crypto.randomUUID(), type, args }] })).body
      .results[0].error?.status ?? 'ok';

  it('warns of a project that loses its only owner, which an administrator can hand over', async () => {
    expect((await ana.page('/settings')).text)
      .to.include('only owner of 1 shared project,')
      .and.not.include('Garden');
    expect(await feedback(ana.post('disableUser', { uid: bo.uid }))).to.include(
      'leaves 1 shared project without an owner',
    );
    expect((await ana.page('/settings')).text)
      .to.include('Owner of “Garden”')
      .and.not.match(/"Letters"|"Dig"/);
    expect((await cy.page('/projects/shareProject/3')).text).to.include('Its owner is disabled');

    expect(await statusOf(cy, 'project/handOver', { pid: '3', uid: cy.uid })).to.equal(404);
    for (const { uid } of [ana, bo])
      expect((await ana.post('handOver', { pid: '3', uid })).status).to.equal(404);
    expect((await ana.post('handOver', { pid: '3', uid: cy.uid })).status).to.equal(200);

    expect((await cy.api.get('/projects/3/history')).body.items[0].text).to.equal(
      'ana changed the role of cy from editor to owner',
    );
    expect((await ana.api.get('/projects/3')).status).to.equal(404);
    expect(await statusOf(cy, 'member/remove', { pid: '3', uid: cy.uid })).to.equal(409);
    expect(await statusOf(cy, 'member/remove', { pid: '3', uid: bo.uid })).to.equal('ok');
  });

  it('warns on the command line too, and lets the others leave', async () => {
    const { stdout } = await runCli(['user', 'disable', bo.email], server.env);
    expect(stdout).to.match(/is disabled\.\nThat leaves 1 shared project/);
    expect(await statusOf(cy, 'member/remove', { pid: '3', uid: cy.uid })).to.equal('ok');
  });

  it('marks them at once, and gives them no new task until they are enabled', async () => {
    await ana.api.patch('/projects/1/1t0', { assignee: bo.uid });
    const device = await ana.device();
    const markOf = () =>
      device.data().copies[1].project.members.find(({ uid }) => uid === bo.uid).disabled;
    await ana.post('disableUser', { uid: bo.uid });
    await device.sync();
    expect(markOf()).to.equal(true);
    expect((await ana.page('/projects/shareProject/1')).text).to.include(`${bo.email} · Disabled`);

    const assign = (tid) => statusOf(ana, 'task/edit', { tid, assignee: bo.uid, priority: 'low' });
    expect([await assign('1t0'), await assign('1t1')]).to.deep.equal(['ok', 400]);
    await ana.post('enableUser', { uid: bo.uid });
    await device.sync();
    expect([markOf(), await assign('1t1')]).to.deep.equal([undefined, 'ok']);
  });
});

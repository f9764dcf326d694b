import { expect } from 'chai';
import { lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';

describeOnEngines('what was imported', (engine) => {
  let ana, bo, cy, iid, pid, tid;
  beforeEach(async () => {
    ({ ana, bo, cy } = await lateTeam(engine));
    await bo.api.run(['comment/create', { tid: '1t0', cid: '1', body: 'By Bo' }]);
    const { bytes } = await ana.api.get('/export?pid=1');
    ({
      iid,
      projects: [{ pid }],
    } = (await ana.api.upload('/imports', bytes)).body);
    [{ tid }] = (await ana.api.get(`/projects/${pid}`)).body.tasks;
    await ana.api.run(['member/set', { pid, email: cy.email, role: 'editor' }]);
  });

  it('cannot be undone once a colleague has worked in it', async () => {
    const path = `/imports/${iid}`;
    await ana.api.run(['task/edit', { tid, priority: 'low' }]);
    expect((await ana.api.delete(path)).status).to.equal(200);
    await ana.api.run(['project/restore', { pid }]);

    await cy.api.run(['comment/create', { tid, cid: '2', body: 'Work' }]);
    const { status, body } = await ana.api.delete(path);
    expect([status, body.detail]).to.deep.equal([
      409,
      'Someone else has worked in “Team”. Have a look at it first.',
    ]);
    expect((await (await ana.oldPage('/import')).submit(['Undo import'])).status).to.equal(409);
    expect(await ana.api.titles(pid)).to.have.length(3);
  });

  it("lets the importer delete another's comment, and never reword it", async () => {
    const path = `/projects/${pid}/${tid}/comments`;
    const [comment] = (await ana.api.get(path)).body;
    const { cid } = comment;
    expect((await ana.api.patch(`${path}/${cid}`, { body: 'Forged' })).status).to.equal(403);
    expect((await ana.api.patch(`${path}/${cid}`, comment)).status).to.equal(200);
    const { text } = await ana.page(`/projects/${pid}/${tid}`);
    expect(text).to.include('Delete comment').and.not.include('Edit comment');

    expect((await ana.api.delete(`${path}/${cid}`)).status).to.equal(200);
    const commands = ['Forged', 'By Bo'].map((body, index) => ({
      id: `restore${index}`,
      type: 'comment/restore',
      args: { tid, cid, body },
    }));
    const { results } = (await ana.api.post('/commands', { commands })).body;
    expect(results.map(({ ok }) => ok)).to.deep.equal([false, true]);
    expect((await ana.api.get(path)).body).to.deep.equal([comment]);
  });
});

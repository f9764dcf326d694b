import { expect } from 'chai';
import { describeOnEngines, startServer } from '../support/server.js';
import { team } from '../support/team.js';

describeOnEngines('a record that is sent back whole', (engine) => {
  let api, url;
  beforeEach(async () => {
    ({ api, url } = await startServer(engine));
    await api.seed('1', 'Home', 1);
  });

  async function dueAfterCompleting(start, change) {
    const { body: task } = await api.patch('/projects/1/1t0', start);
    expect((await api.put('/projects/1/1t0', change(task))).status).to.equal(200);
    return (await api.patch('/projects/1/1t0', { completed: true })).body.due;
  }
  const monthly = { due: '2043-12-01', repeat: 'FREQ=MONTHLY' };
  const weeklyFromFriday = { due: '2044-01-15', repeat: 'FREQ=WEEKLY' };

  it('starts a new repeat from its new date, and not from the start that came along', async () => {
    const due = await dueAfterCompleting(monthly, (task) => ({ ...task, ...weeklyFromFriday }));
    expect(due).to.equal('2044-01-22');
  });

  it('keeps a start that is named on its own', async () => {
    const change = () => ({ ...weeklyFromFriday, repeatStart: monthly.due });
    expect(await dueAfterCompleting(monthly, change)).to.equal('2044-01-19');
  });

  it('keeps the series when only one occurrence is postponed', async () => {
    const due = await dueAfterCompleting(monthly, (task) => ({ ...task, due: '2043-12-03' }));
    expect(due).to.equal('2044-01-01');
  });

  it('is taken for a member, with accounts and without', async () => {
    const sendBack = async (client, changes) => {
      const members = (await client.get('/projects/1/members')).body;
      const member = members.find(({ role }) => role !== 'owner') ?? members[0];
      const { status, body } = await client.post('/projects/1/members', { ...member, ...changes });
      if (status === 200) expect(body).to.deep.equal({ ...member, ...changes });
      return status;
    };
    expect([await sendBack(api), await sendBack(api, { role: 'viewer' })]).to.deep.equal([
      200, 400,
    ]);

    const [ana, bo] = await team(url, 'ana', 'bo');
    await ana.api.post('/projects/1/members', { email: bo.email, role: 'editor' });
    expect(await sendBack(ana.api)).to.equal(200);
    expect(await sendBack(ana.api, { role: 'viewer' })).to.equal(200);
  });
});

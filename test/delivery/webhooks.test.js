import { expect } from 'chai';
import { Webhook } from 'standardwebhooks';
import { query } from '../support/postgres.js';
import { clockAt, spawnServer } from '../support/process.js';
import { httpReceiver } from '../support/receivers.js';
import { describeOnEngines, newDatabase, startServer } from '../support/server.js';
import { team } from '../support/team.js';
import { eventually, times } from '../support/waiting.js';

describeOnEngines('webhooks', (engine) => {
  let receiver, env;
  beforeEach(async () => {
    receiver = await httpReceiver({
      '/silent': null,
      '/busy': [503, { 'Retry-After': '3600' }],
      '/gone': 410,
      '/moved': [307, { Location: '/a' }],
    });
    env = { ...(await newDatabase(engine)), WEBHOOK_HOSTS: receiver.host };
  });
  async function add(api, path, more, pid = '1') {
    const { status, body } = await api.post(`/projects/${pid}/webhooks`, {
      url: receiver.url + path,
      ...more,
    });
    expect(status).to.equal(201);
    return { ...body, address: `/projects/${pid}/webhooks/${body.wid}` };
  }
  const stateOf = async (api, { wid }) =>
    (await api.get('/projects/1/webhooks?deliveries=true')).body.find((each) => each.wid === wid);
  const lastOf = (api, webhook, attempts = 1) =>
    eventually(async () => {
      const [delivery] = (await stateOf(api, webhook)).deliveries;
      expect(delivery.attempts).to.have.length(attempts);
      return delivery;
    });

  it('tell of each kind of change in order and signed, while another receiver is silent', async () => {
    const { api } = await startServer(engine, env);
    await api.seed('1', 'Home');
    await api.seed('2', 'Secret');
    await add(api, '/silent');
    const { secret, address } = await add(api, '/a');
    await add(api, '/b', { events: ['task.completed'] });
    expect(
      (await api.get(address)).text + (await api.get('/projects/1/webhooks')).text,
    ).not.to.include(secret);

    const tid = '1t';
    const steps = [
      [
        'task.created',
        'task/create',
        { tid, pid: '1', descr: 'Müsli', due: '2090-01-01', repeat: 'FREQ=DAILY' },
      ],
      ['task.updated', 'task/edit', { tid, priority: 'low' }],
      ['task.completed', 'task/complete', { tid }],
      ['task.completed', 'task/complete', { tid, forGood: true }],
      ['task.reopened', 'task/reopen', { tid }],
      ['comment.created', 'comment/create', { tid, cid: '1', body: 'Hello' }],
      ['task.deleted', 'task/move', { tid, pid: '2' }],
      ['task.created', 'task/move', { tid, pid: '1' }],
      ['task.deleted', 'task/delete', { tid }],
      ['project.updated', 'project/edit', { pid: '1', name: 'House' }],
    ];
    const refused = [
      ['task/create', { tid: '9', pid: '1', descr: 'Never' }],
      ['task/reopen', { tid: '8' }],
    ];
    await api.post('/commands', {
      atomic: true,
      commands: refused.map(([type, args]) => ({ id: type, type, args })),
    });
    await api.run(...steps.map(([, ...intent]) => intent));

    const events = (await receiver.waitFor('/a', steps.length)).map(({ body, headers }) =>
      new Webhook(secret).verify(body, headers),
    );
    expect(events.map(({ type }) => type)).to.deep.equal(steps.map(([type]) => type));
    expect(events[0].data.task).to.include({ tid, descr: 'Müsli', completed: false });
    expect(events[0].data.actor).to.deep.equal({
      uid: (await api.get('/me')).body.uid,
      name: 'Me',
    });
    expect(events[0].data.via.name).to.equal('the API');
    expect(events[5].data.comment).to.include({ body: 'Hello' });
    expect(events[6].data.task.pid).to.equal('1');
    expect(events[9].data.project).to.deep.equal((await api.get('/projects/1?view=bare')).body);
    await receiver.waitFor('/b', 2);
    expect(receiver.at('/silent')).to.have.length(1);
  });

  it('back off, follow no redirect, stop at 410, and send again with the same id', async () => {
    const { api } = await startServer(engine, env);
    await api.seed('1', 'Home');
    const [busy, gone, moved] = [
      await add(api, '/busy'),
      await add(api, '/gone'),
      await add(api, '/moved'),
    ];
    for (const { address } of [busy, gone, moved]) await api.post(`${address}/test`);
    const pauseOf = ({ nextAttemptAt, attempts }) =>
      (Date.parse(nextAttemptAt) - Date.parse(attempts.at(-1).at)) / 1000;

    const waiting = await lastOf(api, busy);
    expect([waiting.attempts[0].result, pauseOf(waiting)]).to.deep.equal([
      '503 Service Unavailable',
      3600,
    ]);
    expect(pauseOf(await lastOf(api, moved))).to.be.within(5, 5.5);
    expect(receiver.at('/a')).to.deep.equal([]);
    expect((await lastOf(api, gone)).nextAttemptAt).to.equal(null);
    expect(await stateOf(api, gone)).to.include({ active: false, stoppedBecause: 'gone' });
    expect((await api.post(`${gone.address}/test`)).status).to.equal(409);

    receiver.answers['/busy'] = 204;
    await api.post(`${busy.address}/deliveries/${waiting.did}/resend`);
    expect((await lastOf(api, busy, 2)).nextAttemptAt).to.equal(null);
    expect(receiver.at('/busy').map(({ headers }) => headers['webhook-id'])).to.deep.equal([
      waiting.did,
      waiting.did,
    ]);
  });

  it('refuse a host that is not listed, also when it was listed at first', async () => {
    const server = await startServer(engine, env);
    await server.api.seed('1', 'Home');
    server.env.WEBHOOK_HOSTS = '127.0.0.1,localhost';
    await server.restart();
    const byName = receiver.url.replace('127.0.0.1', 'localhost');
    const webhooks = [
      await add(server.api, '/a'),
      await add(server.api, '', { url: `${byName}/a` }),
    ];
    server.env.WEBHOOK_HOSTS = '';
    await server.restart();

    const { api } = server;
    await api.post('/projects/1', { descr: 'Milk' });
    for (const webhook of webhooks)
      expect((await lastOf(api, webhook)).attempts[0].result).to.include('WEBHOOK_HOSTS');
    expect(receiver.at('/a')).to.deep.equal([]);
    for (const url of [receiver.url, byName, 'file:///etc/hosts', 'nonsense'])
      expect((await api.post('/projects/1/webhooks', { url })).body.errors[0].field).to.equal(
        'url',
      );
  });

  it('stop when their maker loses the project or the account, until an owner takes them over', async () => {
    const [ana, bo, cy] = await team((await startServer(engine, env)).url, 'ana', 'bo', 'cy');
    await ana.api.seed('1', 'Home');
    const setRole = ({ email }, role) => ana.api.run(['member/set', { pid: '1', email, role }]);
    for (const person of [bo, cy]) await setRole(person, 'owner');
    const events = ['task.created'];
    const [his, hers] = [
      await add(bo.api, '/bo', { events }),
      await add(cy.api, '/cy', { events }),
    ];
    await setRole(bo, 'editor');
    await ana.post('disableUser', { uid: cy.uid });
    await ana.api.post('/projects/1', { descr: 'Secret' });
    await lastOf(ana.api, hers);
    for (const webhook of [his, hers])
      expect(await stateOf(ana.api, webhook)).to.include({ stoppedBecause: 'lostAccess' });

    await ana.api.patch(hers.address, { active: true });
    await ana.api.post('/projects/1', { descr: 'Open' });
    expect((await receiver.waitFor('/cy', 1))[0].body).to.include('Open');
    expect(receiver.at('/bo')).to.deep.equal([]);
    await ana.api.run(['project/delete', { pid: '1' }], ['project/purge', { pid: '1' }]);
  });

  it('lose nothing when the server is killed, and are forgotten after a week', async () => {
    const first = await spawnServer(env);
    await first.api.seed('1', 'Home');
    const webhook = await add(first.api, '/silent');
    // One delivery is under way at the kill, and the other has not begun.
    for (const descr of ['Milk', 'Eggs']) await first.api.post('/projects/1', { descr });
    await receiver.waitFor('/silent', 1);
    await first.stop('SIGKILL');

    receiver.answers['/silent'] = 200;
    const later = (minutes) => ({
      ...env,
      ...clockAt(new Date(Date.now() + minutes * 60_000).toISOString()),
    });
    // On PostgreSQL another process could be alive, so the lease has to run out.
    const second = await spawnServer(later(engine === 'postgres' ? 0.1 : 0));
    const titles = (await receiver.waitFor('/silent', 3)).map(
      ({ body }) => JSON.parse(body).data.task.descr,
    );
    expect(titles).to.deep.equal(['Milk', 'Milk', 'Eggs']);
    await second.stop();

    const { api } = await spawnServer(later(8 * 24 * 60));
    await eventually(async () =>
      expect((await stateOf(api, webhook)).deliveries).to.deep.equal([]),
    );
  });

  if (engine === 'postgres') {
    it('stay with the process that waits for a slow receiver', async () => {
      const { api } = await startServer(engine, env);
      await api.seed('1', 'Home');
      await add(api, '/silent');
      await api.post('/projects/1', { descr: 'Milk' });
      await receiver.waitFor('/silent', 1);
      const readLease = async () =>
        (await query(env.DATABASE_URL, 'select "leasedUntil" from deliveries'))[0].leasedUntil;
      const first = await readLease();
      await eventually(async () =>
        expect(Date.parse(await readLease())).to.be.above(Date.parse(first)),
      );
    });

    it('are sent once each by one of several processes', async () => {
      const servers = [await startServer(engine, env), await startServer(engine, env)];
      await servers[0].api.seed('1', 'Home');
      await add(servers[0].api, '/a');
      await Promise.all(
        times(40, (at) => servers[at % 2].api.post('/projects/1', { descr: `Task ${at}` })),
      );
      await receiver.waitFor('/a', 40);
      for (const server of servers) await server.stop();
      expect(receiver.at('/a')).to.have.length(
        new Set(receiver.at('/a').map(({ body }) => body)).size,
      );
    });
  }
});

import { createECDH, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import { buffer } from 'node:stream/consumers';
import { expect } from 'chai';
import ece from 'http_ece';
import { reminderInstant } from '../../client/domain/tasks/reminders.ts';
import { isPushService } from '../../server/delivery/subscriptions.ts';
import { onTestEnd } from '../support/hooks.js';
import { describeOnEngines, newDatabase, startServer } from '../support/server.js';
import { eventually, times } from '../support/waiting.js';

/** A push service on loopback, and the keys of one browser that has subscribed to it. */
async function pushService() {
  const [privateKey, authSecret] = [
    createECDH('prime256v1'),
    randomBytes(16).toString('base64url'),
  ];
  const keys = { p256dh: privateKey.generateKeys('base64url'), auth: authSecret };
  const received = [];
  const server = http.createServer(async (request, response) => {
    const message = ece.decrypt(await buffer(request), {
      version: 'aes128gcm',
      privateKey,
      authSecret,
    });
    received.push({
      to: request.url,
      authorization: request.headers.authorization,
      ...JSON.parse(message),
    });
    response
      .writeHead({ '/gone': 410, '/moved': 307 }[request.url] ?? 201, { Location: '/elsewhere' })
      .end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestEnd(() => server.close());
  const host = `127.0.0.1:${server.address().port}`;
  return { host, received, subscription: (path) => ({ endpoint: `http://${host}${path}`, keys }) };
}

const inMinutes = (minutes) => {
  const [due, time] = new Date(Date.now() + minutes * 60_000).toISOString().split('T');
  return { due, dueTime: time.slice(0, 5), dueZone: 'UTC' };
};
const remind = (tid, minutes, fields) => [
  ['task/edit', { tid, ...fields }],
  ['reminder/set', { tid, minutes }],
];
const fired = async (api) =>
  (await api.get('/notifications')).body.items.map(({ tid }) => tid).sort();

describeOnEngines('reminders', (engine) => {
  it('fire once with several processes and restarts, follow the date, and stop when the task is done', async () => {
    const server = await startServer(engine);
    if (engine === 'postgres')
      await Promise.all(times(2, () => startServer(engine, { ...server.env, PORT: '0' })));
    await server.api.seed('1', 'Home', 5);
    await server.api.run(
      ...remind('1t0', 30, inMinutes(20)),
      ...remind('1t1', 10, inMinutes(20)),
      ...remind('1t2', 0, { due: '2020-01-01' }),
      ...remind('1t3', 0, inMinutes(-5)),
      ['task/complete', { tid: '1t3' }],
    );
    // A restart stands for downtime, and makes the next round come at once.
    await server.restart();
    await eventually(async () => expect(await fired(server.api)).to.deep.equal(['1t0', '1t2']));

    await server.api.run(...['1t0', '1t1'].map((tid) => ['task/edit', { tid, ...inMinutes(5) }]));
    await eventually(async () => expect(await fired(server.api)).to.have.length.above(2));
    await server.restart();
    await server.restart();
    expect(await fired(server.api)).to.deep.equal(['1t0', '1t0', '1t1', '1t2']);
  });

  it('are pushed, signed and encrypted, but not after a redirect or to a browser that has gone', async () => {
    const { host, received, subscription } = await pushService();
    const server = await startServer(engine, { ...(await newDatabase(engine)), PUSH_HOSTS: host });
    const { publicKey } = (await server.api.get('/me/push')).body;
    for (const path of ['/here', '/gone', '/moved', '/left'])
      await server.api.post('/me/push', subscription(path));
    await server.api.delete(`/me/push?endpoint=${subscription('/left').endpoint}`);
    await server.api.seed('1', 'Home', ['Milk', 'Eggs']);

    for (const [tid, count] of [
      ['1t0', 3],
      ['1t1', 5],
    ]) {
      await server.api.run(...remind(tid, 0, { due: '2020-01-01' }));
      await server.restart();
      await eventually(() => expect(received).to.have.length(count));
      await server.restart();
    }
    expect(received.map(({ title, to }) => title + to)).to.have.members([
      '“Milk”/here',
      '“Milk”/gone',
      '“Milk”/moved',
      '“Eggs”/here',
      '“Eggs”/moved',
    ]);
    expect(received[0]).to.include({ body: 'Due: 1 Jan 2020', path: '/projects/1/1t0' });
    expect(received[0].authorization).to.include(`k=${publicKey}`);
  });

  it('are not pushed to a host that is not listed', async () => {
    const { subscription } = await pushService();
    const { status, body } = await (
      await startServer(engine)
    ).api.post('/me/push', subscription('/'));
    expect([status, body.errors[0].field]).to.deep.equal([400, 'endpoint']);
  });
});

describe('reminders', () => {
  it('keep their hour across a clock change, and take the chosen one for an all-day task', () => {
    const at = (due, minutes) =>
      new Date(
        reminderInstant({ due: '2037-03-29', ...due }, minutes, {
          zone: 'Asia/Tokyo',
          reminderTime: '08:00',
        }),
      ).toISOString();
    const timed = { dueTime: '12:00', dueZone: 'Europe/Berlin' };
    expect([at(timed, 30), at(timed, 1440), at({}, 30), at({}, 1440)]).to.deep.equal([
      '2037-03-29T09:30:00.000Z',
      '2037-03-28T11:00:00.000Z',
      '2037-03-28T23:00:00.000Z',
      '2037-03-27T23:00:00.000Z',
    ]);
  });

  it('tell the push services from addresses that only look like them', () => {
    const allowed = [
      'https://fcm.googleapis.com/fcm/send/1',
      'https://web.push.apple.com/1',
      'https://push.example/1',
    ];
    const others = [
      'http://fcm.googleapis.com/',
      'https://fcm.googleapis.com:8443/',
      'https://fcm.googleapis.com.example/',
      'https://fcm.googleapis.com@other.example/',
      'https://notpush.apple.com/',
      'http://push.example/',
      'nonsense',
    ];
    expect(
      [...allowed, ...others].filter((each) =>
        isPushService({ pushHosts: ['push.example'] }, each),
      ),
    ).to.deep.equal(allowed);
  });
});

import { createECDH, randomBytes } from 'node:crypto';
import { expect } from 'chai';
import { postForm, restClient } from '../support/client.js';
import { clockAt, spawnServer } from '../support/process.js';
import { describeOnEngines } from '../support/server.js';
import { logIn, personFrom } from '../support/team.js';
import { startTeam } from '../support/teamServer.js';
import { eventually, times } from '../support/waiting.js';

describeOnEngines('what piles up over the years', (engine) => {
  it('loses its read notifications after 90 days, and never a command’s id', async () => {
    const [server, ana, bo] = await startTeam(engine, 'ana', 'bo');
    const tokens = [await ana.token(), await bo.token()];
    await ana.api.seed('1', 'Home', 3);
    await ana.api.run(
      ['member/set', { pid: '1', email: bo.email, role: 'editor' }],
      ...times(3, (index) => ['task/edit', { tid: `1t${index}`, assignee: bo.uid }]),
    );
    const wants = [{ kind: 'notifications', before: 0 }];
    const listIds = async (api) =>
      (await api.post('/pull', { epoch: null, cursors: {}, wants })).body.notifications.items.map(
        ({ id }) => id,
      );
    const ids = await listIds(bo.api);
    await bo.api.run(
      ['notification/read', { upTo: ids[2] }],
      ['notification/read', { id: ids[0] }],
    );
    const add = async (api, tid) => {
      const commands = [{ id: 'a', type: 'task/create', args: { pid: '1', tid, descr: 'Once' } }];
      return (await api.post('/commands', { commands })).body.results[0].error?.status;
    };
    expect(await add(ana.api, '7')).to.equal(undefined);
    await server.stop();

    const startAfter = async (days) => {
      const clock = clockAt(new Date(Date.now() + days * 86_400_000).toISOString());
      const later = await spawnServer({ ...server.env, PORT: '0', ...clock });
      return [later, ...tokens.map(({ headers }) => restClient(later.url, headers))];
    };
    // A server that stops has finished its chores.
    await (await startAfter(89))[0].stop();
    await server.start();
    expect(await listIds(tokens[1].api)).to.deep.equal(ids);
    await server.stop();

    const [, anaLater, boLater] = await startAfter(91);
    await eventually(async () => expect(await listIds(boLater)).to.deep.equal([ids[1]]));
    const statuses = [await add(anaLater, '7'), await add(anaLater, '8'), await add(boLater, '8')];
    expect(statuses).to.deep.equal([undefined, 422, undefined]);
  });

  it('does not count the push subscriptions of ended sessions towards the limit', async () => {
    const [server, ana] = await startTeam(engine, 'ana', 'bo');
    server.env.PUSH_HOSTS = new URL(server.url).host;
    await server.restart();
    const keys = {
      p256dh: createECDH('prime256v1').generateKeys('base64url'),
      auth: randomBytes(16).toString('base64url'),
    };
    const subscribe = ({ api }, name) =>
      api.post('/me/push', { endpoint: `${server.url}/${name}`, keys });
    const phone = await personFrom(server.url, await logIn(server.url, 'ana'));
    for (let index = 0; index < 20; index++) await subscribe(phone, index);
    expect((await subscribe(ana, 'laptop')).status).to.equal(400);
    await postForm(`${server.url}/logout`, {}, phone.headers);
    expect((await subscribe(ana, 'laptop')).status).to.be.below(300);
  });
});

import { expect } from 'chai';
import { stateIn } from '../support/client.js';
import { httpReceiver } from '../support/receivers.js';
import { newDatabase, startServer } from '../support/server.js';
import { team } from '../support/team.js';
import { times } from '../support/waiting.js';

describe('push by ntfy', () => {
  it('connects only to a topic that works, and then sends notifications, many as one', async () => {
    const receiver = await httpReceiver({ '/locked': 403 });
    const server = await startServer('embedded', {
      ...(await newDatabase('embedded')),
      WEBHOOK_HOSTS: receiver.host,
    });
    const [ana, bo] = await team(server.url, 'ana', 'bo');
    const connect = async (url) =>
      stateIn((await bo.post('connectNtfy', { url, token: 'tk_1' })).text).account.feedback.text;
    expect(await connect(`${receiver.url}/locked`)).to.include('403 Forbidden');
    expect(await connect(receiver.url.replace('127.0.0.1', 'localhost'))).to.include(
      'WEBHOOK_HOSTS',
    );
    expect(await connect(`${receiver.url}/bo`)).to.include('Connected');

    await ana.api.seed('1', 'Home', ['Müsli\n& tea', ...times(6, String)]);
    await ana.api.run(
      ['member/set', { pid: '1', email: bo.email, role: 'editor' }],
      ['comment/create', { tid: '1t0', cid: '1', body: '@bo ☕?' }],
    );
    const [, shared, mention] = await receiver.waitFor('/bo', 3);
    expect([shared.body, shared.headers.authorization]).to.deep.equal([
      'ana shared “Home” with you',
      'Bearer tk_1',
    ]);
    expect([mention.query.get('title'), mention.body]).to.deep.equal([
      'ana mentioned you on “Müsli & tea”',
      '@bo ☕?',
    ]);
    await ana.api.run(...times(6, (at) => ['task/edit', { tid: `1t${at + 1}`, assignee: bo.uid }]));
    expect((await receiver.waitFor('/bo', 4))[3].query.get('title')).to.equal('6 notifications');

    await connect(`${receiver.url}/message`);
    expect(JSON.parse(receiver.at('/message')[0].body))
      .to.have.keys('title', 'message', 'priority')
      .and.include({ priority: 5 });
    server.env.BASE_URL = 'https://tasks.example';
    await server.restart();
    await ana.api.run(['comment/create', { tid: '1t0', cid: '2', body: '@bo?' }]);
    expect(JSON.parse((await receiver.waitFor('/message', 2))[1].body).extras).to.deep.equal({
      'client::notification': { click: { url: 'https://tasks.example/projects/1/1t0' } },
    });
    await bo.api.patch('/me', { language: 'en-XA' });
    await ana.api.run(['comment/create', { tid: '1t0', cid: '3', body: '@bo!' }]);
    expect(JSON.parse((await receiver.waitFor('/message', 3))[2].body).title).to.equal(
      'ana ḿēńţĩōńēď ŷōũ ōń “Müsli\n& tea”',
    );
    expect((await bo.api.get('/notifications')).body.items[0].text).to.equal(
      'ana mentioned you on “Müsli\n& tea”',
    );
    await bo.post('disconnectNtfy');
    expect((await bo.api.get('/me/account')).body.ntfyHost).to.equal(null);
  });
});

import { expect } from 'chai';
import { stateIn } from '../support/client.js';
import { httpReceiver } from '../support/receivers.js';
import { describeOnEngines, newDatabase, startServer } from '../support/server.js';
import { team } from '../support/team.js';

describeOnEngines('revoking a token', (engine) => {
  it('says that its webhooks still send, and offers to stop each', async () => {
    const { host, url } = await httpReceiver();
    const server = await startServer(engine, {
      ...(await newDatabase(engine)),
      WEBHOOK_HOSTS: host,
    });
    await server.api.seed('1', 'Home');
    const add = async ({ api }) => (await api.post('/projects/1/webhooks', { url })).body.wid;
    const beforeAccounts = await add(server);
    const [ana] = await team(server.url, 'ana');
    const script = await ana.token();
    const [own, redirected, made] = [await add(ana), await add(ana), await add(script)];
    await script.api.patch(`/projects/1/webhooks/${redirected}`, { url: `${url}/other` });
    const { credentials, leftWebhooks } = (await ana.api.get('/me/account')).body;
    expect(leftWebhooks).to.deep.equal([]);

    const { id } = credentials.find(({ kind }) => kind === 'token');
    const { text } = await ana.post('revoke', { id });
    expect(text).to.include('The token made 2 webhooks, which still send.');
    const offered = Array.from(text.matchAll(/name="wid" value="(\w+)"/g), ([, wid]) => wid);
    expect(offered).to.have.members([redirected, made]);

    const { account } = stateIn((await ana.post('stopWebhook', { wid: made })).text);
    expect(account.details.leftWebhooks.map(({ wid }) => wid)).to.deep.equal([redirected]);
    const active = (await ana.api.get('/projects/1/webhooks')).body.filter((each) => each.active);
    expect(active.map(({ wid }) => wid)).to.have.members([beforeAccounts, own, redirected]);
  });
});

import { once } from 'node:events';
import http from 'node:http';
import { expect } from 'chai';
import { newProfile } from '../support/browser.js';
import { restClient } from '../support/client.js';
import { onTestEnd } from '../support/hooks.js';
import { newDatabase, startServer } from '../support/server.js';
import { team } from '../support/team.js';

describe('a page of another origin', () => {
  it('calls the API with a token if it is listed, and never with the cookie', async () => {
    const other = http
      .createServer((_, response) => response.end('Another app'))
      .listen(0, '127.0.0.1');
    onTestEnd(() => other.close().closeAllConnections());
    await once(other, 'listening');
    const [listed, unlisted] = ['localhost', '127.0.0.1'].map(
      (host) => `http://${host}:${other.address().port}`,
    );
    const { url } = await startServer('embedded', {
      ...(await newDatabase('embedded')),
      CORS_ORIGINS: `${listed}/`,
    });
    const statusOf = async (headers) =>
      (await restClient(url, { Origin: listed, ...headers }).post('/projects', { name: 'x' }))
        .status;
    expect(await statusOf()).to.equal(401);

    const [ana] = await team(url, 'ana');
    const { headers } = await ana.token();
    expect(await statusOf(ana.headers)).to.equal(401);
    const page = await (
      await newProfile({ allow: /CORS policy|Failed to load/ })
    ).context.newPage();
    const addFrom = async (origin) => {
      await page.goto(origin);
      return page.evaluate(
        ([address, token]) =>
          fetch(address, {
            method: 'POST',
            headers: { ...token, 'Content-Type': 'application/json' },
            body: '{"text":"Milk"}',
          }).then(
            (reply) => [reply.status, reply.headers.has('Location')],
            () => 'blocked',
          ),
        [`${url}/data/v2/tasks/quick`, headers],
      );
    };
    expect([await addFrom(listed), await addFrom(unlisted)]).to.deep.equal([
      [201, true],
      'blocked',
    ]);
    expect((await ana.api.get('/tasks')).body.items).to.have.length(1);
  });
});

import { createECDH, createHmac } from 'node:crypto';
import { expect } from 'chai';
import ece from 'http_ece';
import { TOTP } from 'otpauth';
import { davClient } from '../support/caldav.js';
import { postForm } from '../support/client.js';
import { logIn, personFrom, personWith } from '../support/team.js';
import { readPlanning } from './recording/laterSample.js';
import { expectToHold } from './releases.js';

/** Uses what releases after the first one stored, beyond what a read of the API shows. */
export async function expectLaterFeatures(features, { url, users, receiver, isRestored }) {
  const [ana, bo] = await Promise.all(users.map(({ headers }) => personWith(url, headers)));
  await expectDeliveries(features.deliveries, receiver, bo);
  await expectChanges(features.deliveries, ana, isRestored);
  await expectCalDav(features.calDav, url, isRestored);
  await expectSecondFactor(features.secondFactor, url, ana);
  expectToHold(await readPlanning(ana), features.planning);
  await expectRevisions(features.revisions, url);
  await expectSharedFile(ana);
}

async function expectDeliveries({ comment, webhook, push }, receiver, bo) {
  const [{ headers, body }] = await receiver.waitFor('/webhook', 1);
  const signature = createHmac('sha256', Buffer.from(webhook.secret.slice(6), 'base64'))
    .update(`${webhook.id}.${headers['webhook-timestamp']}.${body}`)
    .digest('base64');
  expect(body).to.equal(webhook.body);
  expect(headers).to.include({ 'webhook-id': webhook.id, 'webhook-signature': `v1,${signature}` });

  const [message] = await receiver.waitFor('/ntfy', 1);
  expect([message.body, message.headers.authorization]).to.deep.equal([comment, 'Bearer tk_1']);

  const [{ bytes }] = await receiver.waitFor('/push', 1);
  const privateKey = createECDH('prime256v1');
  privateKey.setPrivateKey(push.privateKey, 'base64url');
  const pushed = ece.decrypt(bytes, { version: 'aes128gcm', privateKey, authSecret: push.auth });
  expect(JSON.parse(pushed).body).to.equal(comment);
  expect((await bo.api.get('/me/push')).body.publicKey).to.equal(push.serverKey);
  expect(receiver.at('/gone')).to.deep.equal([]);
}

/** A restore ends every cursor. */
async function expectChanges({ cursor }, { api }, isRestored) {
  const { status, body } = await api.post('/changes', { cursor });
  expect(status).to.equal(isRestored ? 410 : 200);
  if (!isRestored)
    expect(body.tasks.map(({ tid }) => tid))
      .to.include('503')
      .and.not.include('10');
}

async function expectCalDav({ headers, list, token, added, files }, url, isRestored) {
  const dav = davClient(url, headers);
  expect(await dav.etags(list)).to.have.keys(Object.keys(files));
  for (const [href, lines] of Object.entries(files))
    expect(await dav.lines(href), href).to.include.members(lines);
  expect(await dav.lines(added)).to.include('X-PHONE-MOOD:sunny');
  const [{ found }] = (await dav.propfind(list, 0, 'A:calendar-order')).responses;
  expect(found['calendar-order']).to.equal('7');

  const { status, responses } = await dav.sync(list, token);
  expect(status).to.equal(isRestored ? 403 : 207);
  if (!isRestored) expect(responses.map(({ href }) => href)).to.deep.equal([added]);
}

async function expectSecondFactor({ secret, recoveryCodes }, url, { api }) {
  const { now } = (await api.post('/pull', { epoch: null, cursors: {}, wants: [] })).body;
  const current = new TOTP({ secret }).generate({ timestamp: Date.parse(now) });
  for (const code of [current, recoveryCodes[0]]) {
    const halfway = await logIn(url, 'cy');
    expect(halfway.headers.location).to.match(/^\/login\/code/);
    const Cookie = halfway.headers['set-cookie'].at(-1).split(';')[0];
    const reply = await postForm(`${url}/login/code`, { code }, { Cookie });
    expect((await personFrom(url, reply)).email).to.equal('cy@example.com');
  }
}

/** Taking back all that the token did goes through each stored patch of the notes. */
async function expectRevisions({ via, original }, url) {
  const { api } = await personFrom(url, await logIn(url, 'ana'));
  const { body } = await api.post(`/sources/${via}/revert`, { since: '2000-01-01T00:00:00Z' });
  expect(body).to.include({ total: 3, reverted: 3 });
  expect((await api.get('/projects/5/502')).body.notes).to.equal(original);
}

/** A duplicate keeps the file that it shares with its original. */
async function expectSharedFile({ api }) {
  await api.run(['task/delete', { tid: '503' }], ['task/purge', { tid: '503' }]);
  const [{ aid }] = (await api.get('/projects/5/504/attachments')).body;
  expect((await api.get(`/projects/5/504/attachments/${aid}`)).text).to.equal('Twelve posts.\n');
}

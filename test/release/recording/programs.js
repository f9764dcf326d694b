// What other programs hold of a release's data: secrets, cursors, and messages that are still due.

import { createECDH, randomBytes } from 'node:crypto';
import { TOTP } from 'otpauth';
import { alarm, basic, davClient, todo } from '../../support/caldav.js';
import { stateIn } from '../../support/client.js';
import { PASSWORD } from '../../support/team.js';
import { RETRY_SECONDS } from '../receiver.js';

export async function addSecondFactor(person) {
  const begun = await person.post('beginSecondFactor', { currentPassword: PASSWORD });
  const { secret } = stateIn(begun.text).account.details.secondFactor;
  const code = new TOTP({ secret }).generate();
  const recoveryCodes = (await person.secretOf('confirmSecondFactor', { code })).split('\n');
  return { secret, recoveryCodes };
}

/** A phone takes a sync token, and then adds a to-do with properties that are no fields of a task. */
export async function useCalDav(url, ana) {
  const headers = basic(ana.email, await ana.secretOf('connectDevice', { name: 'Phone' }));
  const dav = davClient(url, headers);
  const list = `${dav.home}5/`;
  const added = `${list}from-the-phone.ics`;
  await dav.proppatch(list, '<A:calendar-order>7</A:calendar-order>');
  const { token } = await dav.sync(list);
  await dav.save(
    added,
    todo(
      'made-on-a-phone',
      'SUMMARY:Buy seeds',
      'DUE;VALUE=DATE:20400220',
      'GEO:52.52;13.405',
      'X-PHONE-MOOD:sunny',
      ...alarm('DESCRIPTION:Seeds', 'TRIGGER;VALUE=DATE-TIME:20400219T080000Z'),
    ),
  );
  const files = {};
  for (const href of Object.keys(await dav.etags(list))) files[href] = await dav.lines(href);
  return { headers, list, token, added, files };
}

/** Leaves a webhook, an ntfy message and a push waiting, since their receiver is busy. */
export async function leaveDeliveries(receiver, ana, bo) {
  const addWebhook = async (path, events) =>
    (await ana.api.post('/projects/5/webhooks', { url: receiver.url + path, events })).body;
  const { wid, secret } = await addWebhook('/webhook', ['comment.created']);
  await addWebhook('/gone', ['comment.created']);
  await ana.api.post(`/projects/5/webhooks/${wid}/test`);
  await receiver.waitFor('/webhook', 1);

  await bo.post('connectNtfy', { url: `${receiver.url}/ntfy`, token: 'tk_1' });
  const browserKey = createECDH('prime256v1');
  const auth = randomBytes(16).toString('base64url');
  const keys = { p256dh: browserKey.generateKeys('base64url'), auth };
  // A restore ends sessions and their pushes, so a token subscribes.
  await (await bo.token()).api.post('/me/push', { endpoint: `${receiver.url}/push`, keys });

  const { cursor } = (await ana.api.get('/changes')).body;
  const busy = [503, { 'Retry-After': RETRY_SECONDS }];
  Object.assign(receiver.answers, { '/webhook': busy, '/ntfy': busy, '/push': busy, '/gone': 410 });
  const comment = '@bo is the spade yours?';
  await ana.api.run(
    ['comment/create', { tid: '500', cid: '73', body: comment }],
    ['task/edit', { tid: '503', priority: 'low' }],
  );
  const [, { headers, body }] = await receiver.waitFor('/webhook', 2);
  await receiver.waitFor('/ntfy', 2);
  await receiver.waitFor('/push', 1);
  await receiver.waitFor('/gone', 1);
  return {
    comment,
    cursor,
    webhook: { secret, id: headers['webhook-id'], body },
    push: {
      auth,
      privateKey: browserKey.getPrivateKey('base64url'),
      serverKey: (await bo.api.get('/me/push')).body.publicKey,
    },
  };
}

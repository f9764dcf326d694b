import { createHmac } from 'node:crypto';
import type { StopReason } from '../../client/domain/webhooks';
import { DROPPED, type Channel } from './channel';
import { post } from './post';

/** Sends as Standard Webhooks specifies. The id stays the same at each attempt, and the signature is new. */
export const webhookChannel: Channel = {
  batch: 1,
  async send({ database, settings }, [{ id, target: wid, content: body }], signal) {
    const stop = (stoppedBecause: StopReason) =>
      database.write(({ db }) =>
        db.updateTable('webhooks').set({ stoppedBecause }).where('wid', '=', wid).execute(),
      );
    const webhook = await database.read(({ db }) =>
      db
        .selectFrom('webhooks')
        .leftJoin('accounts', 'accounts.uid', 'webhooks.uid')
        .select(['url', 'secret', 'stoppedBecause', 'disabledAt'])
        .where('wid', '=', wid)
        .executeTakeFirst(),
    );
    if (webhook?.disabledAt) await stop('lostAccess');
    if (!webhook || webhook.stoppedBecause || webhook.disabledAt) return DROPPED;

    const timestamp = Math.floor(Date.now() / 1_000);
    const key = Buffer.from(webhook.secret.replace('whsec_', ''), 'base64');
    const headers = {
      'Content-Type': 'application/json',
      'webhook-id': id,
      'webhook-timestamp': timestamp,
      'webhook-signature': `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`,
    };
    const answer = await post(settings.webhookHosts, { url: webhook.url, headers, body }, signal);
    if (answer.status !== 410) return answer;
    await stop('gone');
    return { ...answer, state: 'failed' };
  },
};

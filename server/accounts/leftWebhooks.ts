import type { LeftWebhook } from '../../client/domain/people/account';
import type { Sql } from '../db/database';

/** Lists the user's webhooks that still send, though the token that made them has been revoked. */
export async function listLeftWebhooks(db: Sql, uid: string): Promise<LeftWebhook[]> {
  const rows = await db
    .selectFrom('webhooks')
    .innerJoin('projects', 'projects.pid', 'webhooks.pid')
    .select(['wid', 'webhooks.pid', 'url', 'projects.name as projectName'])
    .where('uid', '=', uid)
    .where('stoppedBecause', 'is', null)
    .where('token', 'is not', null)
    .where('token', 'not in', db.selectFrom('credentials').select('id').where('uid', '=', uid))
    .orderBy('webhooks.createdAt')
    .orderBy('wid')
    .execute();
  return rows.map(({ url, ...webhook }) => ({ ...webhook, host: new URL(url).host }));
}

export async function countWebhooksOf(db: Sql, token: string): Promise<number> {
  const sending = db.selectFrom('webhooks').select('wid').where('stoppedBecause', 'is', null);
  return (await sending.where('token', '=', token).execute()).length;
}

/** Pauses one of the user's own webhooks, even in a project that is in the trash. */
export async function pauseWebhook(db: Sql, uid: string, wid: string): Promise<boolean> {
  const paused = await db
    .updateTable('webhooks')
    .set((row) => ({
      stoppedBecause: row.fn.coalesce('stoppedBecause', row.val('paused' as const)),
    }))
    .where('uid', '=', uid)
    .where('wid', '=', wid)
    .returning('wid')
    .execute();
  return paused.length > 0;
}

import { DAY_MS } from '../../client/domain/dates/days';
import type { Database } from './database';
import type { Schema } from './schema';

type Topic = Schema['faults']['topic'];

/** With an address after it, this is the topic of that mailbox. */
export const MAILBOX_TOPIC = 'mailbox ';

/**
 * Keeps the latest failure for the administrator's page, or with null forgets it. One that is
 * already known is written again only once a day.
 */
export async function noteFault(
  database: Database,
  topic: Topic,
  message: string | null,
): Promise<void> {
  const known = await database.read(({ db }) =>
    db.selectFrom('faults').select(['message', 'at']).where('topic', '=', topic).executeTakeFirst(),
  );
  const isOld = known && Date.now() - Date.parse(known.at) > DAY_MS;
  if ((known?.message ?? null) === message && !isOld) return;
  await database.write(async ({ db }) => {
    await db.deleteFrom('faults').where('topic', '=', topic).execute();
    if (message)
      await db
        .insertInto('faults')
        .values({ topic, at: new Date().toISOString(), message })
        .execute();
  });
}

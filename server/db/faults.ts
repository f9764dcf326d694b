import type { Database } from './database';
import type { Schema } from './schema';

type Topic = Schema['faults']['topic'];

/** Keeps the latest failure for the administrator's page, or with null forgets it. Only news is written. */
export async function noteFault(
  database: Database,
  topic: Topic,
  message: string | null,
): Promise<void> {
  const known = await database.read(({ db }) =>
    db.selectFrom('faults').select('message').where('topic', '=', topic).executeTakeFirst(),
  );
  if ((known?.message ?? null) === message) return;
  await database.write(async ({ db }) => {
    await db.deleteFrom('faults').where('topic', '=', topic).execute();
    if (message)
      await db
        .insertInto('faults')
        .values({ topic, at: new Date().toISOString(), message })
        .execute();
  });
}

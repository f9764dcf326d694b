import type { Request } from 'express';
import { ENGLISH, matchLanguage } from '../../client/domain/messages/languages';
import type { Profile } from '../../client/domain/people/profile';
import type { Database } from '../db/database';

/**
 * Stores the browser's language for mail and pushes, if it has changed. No tab needs it, so the profile's
 * counter stays. Should a command write the profile meanwhile, it wins, and the next page tries again.
 */
export async function saveBrowserLanguage(
  database: Database,
  request: Request,
  { uid, browserLanguage: saved = ENGLISH }: Profile,
): Promise<void> {
  const tags = request.acceptsLanguages().filter((tag) => tag !== '*');
  const browserLanguage = matchLanguage(tags);
  if (tags.length === 0 || browserLanguage === saved) return;
  await database.write(async ({ db }) => {
    const user = db.selectFrom('users').select('preferences').where('uid', '=', uid);
    const { preferences } = await user.executeTakeFirstOrThrow();
    await db
      .updateTable('users')
      .set({ preferences: JSON.stringify({ ...JSON.parse(preferences), browserLanguage }) })
      .where('uid', '=', uid)
      .where('preferences', '=', preferences)
      .execute();
  });
}

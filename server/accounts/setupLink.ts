import { SETUP_PATH } from '../../client/domain/paths';
import type { Settings } from '../base/settings';
import type { Database } from '../db/database';
import { urlOf } from '../http/listen';
import { findLocalUid } from '../queries/users/users';
import { hasAccounts } from './accounts';
import { issue } from './credentials';

const REPEAT_AFTER_MS = 60 * 60 * 1000;

/**
 * Prints the link that creates the first account, at most once an hour. The link never appears in a
 * reply or in the log.
 */
export function setupAnnouncer(
  database: Database,
  settings: Settings,
): { url: string; announce: () => Promise<void> } {
  let announcedAt = -Infinity;
  const announcer = {
    url: settings.baseUrl ?? urlOf(settings.host, settings.port),
    async announce() {
      if (Date.now() - announcedAt < REPEAT_AFTER_MS) return;
      announcedAt = Date.now();
      const link = await database.write(async ({ db }) =>
        (await hasAccounts(db)) ? null : issue(db, await findLocalUid(db), 'setup'),
      );
      if (link)
        console.log(`Create the first account at ${announcer.url}${SETUP_PATH}?link=${link}`);
    },
  };
  return announcer;
}

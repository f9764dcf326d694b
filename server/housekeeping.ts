import { forgetExpiredCredentials } from './accounts/credentials';
import { forgetExpiredReplies } from './api/idempotency';
import { takeDailyBackup } from './backups/automatic';
import { emptyOldTrash } from './commands/emptyOldTrash';
import { EmbeddedDatabase } from './db/sqljs/embeddedDatabase';
import { warmCatalog } from './queries/browsing';
import type { Services } from './services';
import type { Settings } from './settings';

const INTERVAL_MS = 60 * 60 * 1000;

/** Does the chores now and every hour. Each is safe to repeat, also in several processes at once. */
export function startHousekeeping(services: Services, settings: Settings): () => Promise<void> {
  const { database, log } = services;
  const chores = {
    'take the daily backup': () =>
      database instanceof EmbeddedDatabase && takeDailyBackup(database, settings.dataDir),
    'forget old replies': () => database.write(({ db }) => forgetExpiredReplies(db)),
    'forget expired sessions': () => database.write(({ db }) => forgetExpiredCredentials(db)),
    'empty the old trash': () => emptyOldTrash(services),
    'catalogue the tasks': () => warmCatalog(services),
  };

  async function doChores() {
    for (const [name, chore] of Object.entries(chores)) {
      try {
        await chore();
      } catch (error) {
        log.warn({ error }, `Could not ${name}; trying again in an hour`);
      }
    }
  }

  let working = doChores();
  const timer = setInterval(() => void (working = working.then(doChores)), INTERVAL_MS);
  return () => {
    clearInterval(timer);
    return working;
  };
}

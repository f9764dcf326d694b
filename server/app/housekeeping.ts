import { forgetOldGuesses } from '../accounts/attempts';
import { forgetExpiredCredentials } from '../accounts/credentials';
import { forgetExpiredReplies } from '../api/idempotency';
import { sweepFiles } from '../attachments/sweep';
import { takeDailyBackup } from '../backups/automatic';
import { backUpLive } from '../backups/liveBackup';
import type { Log } from '../base/log';
import { forgetExpiredMoves } from '../caldav/waitingMoves';
import { emptyOldTrash } from '../commands/emptyOldTrash';
import { discardDeadStagings } from '../commands/staging';
import { EmbeddedDatabase } from '../db/sqljs/embeddedDatabase';
import { enqueueDigests } from '../delivery/mail/digest';
import { forgetReadNotifications } from '../delivery/oldNotifications';
import { forgetOldDeliveries } from '../delivery/queue';
import { fireReminders } from '../delivery/reminders';
import { warmTaskIndex } from '../queries/lists/indexedReads';
import type { Services } from './services';

type Chores = Record<string, () => unknown>;

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const FREQUENT_MS = 3_000;

export interface Housekeeping {
  /** Runs one chore without waiting for its turn, as a test does whose clock has jumped. */
  doChore(name: string): Promise<void>;
  stop(): Promise<unknown>;
}

/** Starts the periodic chores. Each is safe to repeat, also in several processes at once. */
export function startHousekeeping(services: Services): Housekeeping {
  const { database, settings, log } = services;
  const hourly: Chores = {
    'take the daily backup': () =>
      database instanceof EmbeddedDatabase &&
      takeDailyBackup(database, settings.dataDir, () => backUpLive(database, log)),
    'forget old replies': () => database.write(({ db }) => forgetExpiredReplies(db)),
    'forget expired sessions': () => database.write(({ db }) => forgetExpiredCredentials(db)),
    'forget old guesses': () => database.write(({ db }) => forgetOldGuesses(db)),
    'forget unfinished moves': () => database.write(({ db }) => forgetExpiredMoves(db)),
    'forget old deliveries': () => database.write(({ db }) => forgetOldDeliveries(db)),
    'forget read notifications': () => database.write(({ db }) => forgetReadNotifications(db)),
    'empty the old trash': () => emptyOldTrash(database),
    'index the tasks': () => warmTaskIndex(services),
  };
  const frequent: Chores = {
    'fire the reminders': () => fireReminders(database),
    'free deleted files': () => sweepFiles(services),
    'remove dead imports': () => discardDeadStagings(database),
  };
  const stops = [
    repeat(log, HOUR_MS, hourly),
    repeat(log, MINUTE_MS, { 'queue the digests': () => enqueueDigests(services) }),
    repeat(log, FREQUENT_MS, frequent),
  ];
  return {
    async doChore(name) {
      const chore = hourly[name] ?? frequent[name];
      if (!chore) throw new Error(`There is no chore to ${name}.`);
      await chore();
    },
    stop: () => Promise.all(stops.map((stop) => stop())),
  };
}

/** Runs the chores at once, and again after each rest. One that keeps failing is logged once. */
function repeat(log: Log, restMs: number, chores: Chores): () => Promise<void> {
  const failing = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  async function round() {
    for (const [name, chore] of Object.entries(chores)) {
      try {
        await chore();
        failing.delete(name);
      } catch (error) {
        if (!failing.has(name)) log.warn({ error }, `Could not ${name}; it will be tried again`);
        failing.add(name);
      }
    }
    timer = setTimeout(() => void (working = round()), restMs);
  }

  let working = round();
  return async () => {
    await working;
    clearTimeout(timer);
  };
}

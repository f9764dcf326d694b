import type { Log } from '../base/log';
import type { Settings } from '../base/settings';
import type { Database } from '../db/database';
import type { Attempts } from './attempts';

export interface AccountServices {
  settings: Settings;
  database: Database;
  log: Log;
  attempts: Attempts;
  /** Prints the link by which the first account is made. */
  announceSetup: () => Promise<void>;
}

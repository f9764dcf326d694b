import type { Log } from '../base/log';
import type { Settings } from '../base/settings';
import type { Database } from '../db/database';

export interface AccountServices {
  settings: Settings;
  database: Database;
  log: Log;
  /** Prints the link by which the first account is made. */
  announceSetup: () => Promise<void>;
}

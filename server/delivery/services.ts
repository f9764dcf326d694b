import type { Log } from '../base/log';
import type { Settings } from '../base/settings';
import type { Database } from '../db/database';

/** The parts of the app that reminders and push need. */
export interface DeliveryServices {
  settings: Settings;
  database: Database;
  log: Log;
}

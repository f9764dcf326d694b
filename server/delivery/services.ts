import type { Log } from '../base/log';
import type { Settings } from '../base/settings';
import type { Database } from '../db/database';

export interface DeliveryServices {
  settings: Settings;
  database: Database;
  log: Log;
}

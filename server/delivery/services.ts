import type { Log } from '../base/log';
import type { Settings } from '../base/settings';
import type { IndexedDatabase } from '../queries/lists/indexedReads';

export interface DeliveryServices extends IndexedDatabase {
  settings: Settings;
  log: Log;
}

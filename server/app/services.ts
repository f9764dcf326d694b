import type { Attempts } from '../accounts/attempts';
import type { Log } from '../base/log';
import type { Settings } from '../base/settings';
import type { Database } from '../db/database';
import type { FileStore } from '../db/files/fileStore';
import type { Metrics } from '../http/metrics';
import type { Feed } from '../live/feed';
import type { Catalog } from '../queries/catalog';

/** What the whole process shares. Nothing here belongs to one request. */
export interface Services {
  settings: Settings;
  database: Database;
  files: FileStore;
  attempts: Attempts;
  announceSetup: () => Promise<void>;
  catalog: Catalog;
  feed: Feed;
  log: Log;
  metrics: Metrics | null;
}

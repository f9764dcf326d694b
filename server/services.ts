import type { Database } from './db/database';
import type { Metrics } from './http/metrics';
import type { Feed } from './live/feed';
import type { Log } from './log';
import type { Catalog } from './queries/catalog';

/** What the whole process shares. Nothing here belongs to one request. */
export interface Services {
  database: Database;
  catalog: Catalog;
  feed: Feed;
  log: Log;
  metrics: Metrics | null;
}

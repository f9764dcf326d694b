import type { Database } from './db/database';
import type { Metrics } from './http/metrics';
import type { Feed } from './live/feed';
import type { Log } from './log';

/** What the whole process shares. Nothing here belongs to one request. */
export interface Services {
  database: Database;
  feed: Feed;
  log: Log;
  metrics: Metrics | null;
}

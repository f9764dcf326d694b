import type { Database } from './db/database';
import type { Metrics } from './http/metrics';
import type { Log } from './log';

/** What the whole process shares. Nothing here belongs to one request. */
export interface Services {
  database: Database;
  log: Log;
  metrics: Metrics | null;
}
